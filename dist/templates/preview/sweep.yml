# GitHub starts no run when a pull request with conflicts is closed. This removes the sites that are left.
name: Sweep previews

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions: {}

concurrency:
  group: sweep-previews
  cancel-in-progress: false
  queue: max

jobs:
  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      deployments: write
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: open
        name: List the open pull requests
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sites=$(gh pr list --state open --limit 5000 --json number --jq '[.[] | "pr-\(.number)"] | join(",")')
          echo "sites=${sites:-none}" >> "$GITHUB_OUTPUT"
      # Name your own copy of salticid-ci here, as in deploy.yml.
      - uses: YOUR_ACCOUNT/YOUR_COPY@main
        with:
          group: preview
          task: app.instances
          var: keep=${{ steps.open.outputs.sites }}
          teardown: true
          deployment: pr-*
          key: ${{ secrets.DEPLOY_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
