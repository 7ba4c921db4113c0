name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - uses: mamba-org/setup-micromamba@v3
      - uses: actions/cache@v5
        with:
          path: ~/.cache/aurora-monitor/models
          key: ci-models-${{ hashFiles('src/models/pins.ts') }}
      - run: bash .ci/run
        env:
          # Ubuntu's own Chromium is a snap; the runner comes with Chrome.
          CHROMIUM: /usr/bin/google-chrome

  action:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: monitor
        uses: ./
        with:
          fixtures: fixtures
          dry-run: true
      - name: The fixtures gave matches
        run: test "$MATCHED" -gt 0
        env:
          MATCHED: ${{ steps.monitor.outputs.matched }}
