name: Preview

on:
  pull_request:
    types: [opened, reopened, synchronize, closed]

permissions: {}

# The removal waits for a deploy that is still going.
concurrency:
  group: preview-${{ github.event.number }}
  cancel-in-progress: false
  queue: max

jobs:
  preview:
    # Forks and Dependabot get no secrets.
    if: github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      deployments: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      # Name your own copy of salticid-ci here, as in deploy.yml.
      - uses: YOUR_ACCOUNT/YOUR_COPY@main
        with:
          group: preview
          task: ${{ github.event.action == 'closed' && 'app.remove' || 'deploy' }}
          teardown: ${{ github.event.action == 'closed' }}
          var: site=pr-${{ github.event.number }}
          key: ${{ secrets.DEPLOY_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
          deployment: pr-${{ github.event.number }}
          comment: true
