name: Test

on:
  pull_request:
  push:
    branches: [main]

# No secret and no write access, so that it runs the same for a fork.
permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 100
    steps:
      - uses: actions/checkout@v7
        with:
          # If the runner draws differently, the review needs the commit that approved the baselines.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: bash .ci/run

  # `npm start` and `npm test` in a fresh clone. On Node 20 they have to fetch the locked Node, and on 24 they must not need to.
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
        with:
          # These machines draw differently, so the review renders the commit that approved the baselines.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - run: node tools/setup/checkStart.js
      - run: npm test
