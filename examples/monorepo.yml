# Releases one package, from a tag such as api-v2.1.0. The tag's prefix keeps its history apart from the others'.
name: Release the API
on:
  push:
    tags: ['api-v*.*.*']

permissions: {}

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      contents: write # the release and its files
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
      - uses: org/buildmark-action@v1
        with:
          working-directory: packages/api # holds this package's .reviewmark.yaml
          paths: |
            .
            ../shared
          enforce: true
          publish: true
