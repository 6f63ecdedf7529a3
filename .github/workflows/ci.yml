name: CI
on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions: {}

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    permissions:
      contents: read
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2 # for veraPDF
        if: runner.os == 'Linux'
      - run: bash .ci/run
        shell: bash
      - uses: ./
        id: self
        with:
          tasks: notes, review, validate
          include-commits: true
          include-known-issues: true
          enforce: coverage
      - run: grep '^# Build Report' "$NOTES"
        shell: bash
        env:
          NOTES: ${{ steps.self.outputs.report-path }}
