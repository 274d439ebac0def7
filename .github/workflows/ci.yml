name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # With no root and nothing from apt, as a new contributor runs them.
  quick:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci --include=dev --no-audit --no-fund
      - run: npm run test:quick
      - run: npm run check

  core:
    # The sudo tests need classic sudo. Later images have sudo-rs, which has no `logfile` or `requiretty`.
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      # As root, because some tests make temporary accounts.
      - run: sudo env "PATH=$PATH" bash .ci/run quick core

  services:
    runs-on: ubuntu-24.04
    timeout-minutes: 25
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: sudo env "PATH=$PATH" bash .ci/run services

  other-servers:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    strategy:
      matrix:
        node: [20, 24]
    # Debian 12 has OpenSSH 10 in its backports, and Ubuntu 24.04 does not.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: bash .ci/run servers

  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci --include=dev --ignore-scripts --no-audit --no-fund
      - run: npx vitest run --config test/portable/vitest.config.ts
        env:
          TEST_DIST: 1

  action:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: demo
        uses: ./
        with:
          demo: true
      - name: Check the outputs
        env:
          PASSED: ${{ steps.demo.outputs.passed-hosts }}
          JUNIT: ${{ steps.demo.outputs.junit }}
        run: |
          test "$PASSED" = '["web1","web2","web3"]'
          grep -q '<testsuite name="web3"' "$JUNIT"
