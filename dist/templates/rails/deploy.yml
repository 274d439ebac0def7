name: Deploy

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# Run one deploy at a time. Without `queue: max`, a newer run would cancel one that is waiting.
concurrency:
  group: deploy-production
  queue: max

jobs:
  deploy:
    runs-on: ubuntu-latest
    # Keep production's secrets in this environment, where the workflow of a pull request cannot read them.
    environment: production
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # salticid/action@v1 is not published, and whoever holds that name would get your key.
      # Push a copy of salticid-ci to your own account, and name it here.
      - uses: YOUR_ACCOUNT/YOUR_COPY@main
        with:
          group: production
          task: deploy
          key: ${{ secrets.DEPLOY_KEY }}
          known-hosts: ${{ vars.KNOWN_HOSTS }}
