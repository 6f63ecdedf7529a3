# Fails a pull request that brings in a file which no review set covers.
name: Review gate
on:
  pull_request:
  merge_group:

permissions: {}

jobs:
  gate:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write # the status comment
    steps:
      - uses: actions/checkout@v7
      - uses: org/buildmark-action@v1
        with:
          enforce: coverage
          changed-since: base
          comment: true
          # To demand a current review of each set that a change touches, under rules that it cannot edit:
          #   enforce: true
          #   definition-ref: base
