# Lets a pull request merge once its changes to reviewed files are approved, and it brings in no uncovered file.
# Put `approvals: true` in .reviewmark.yaml, and require the status "File reviews" on the branch.
name: Review gate
on:
  pull_request:
    types: [opened, synchronize, reopened, edited] # edited: a new base voids approvals
  pull_request_review:
    types: [submitted, dismissed]
  merge_group:
  push:
    branches: [main, master] # your default branch

permissions: {}

# An older run must not finish last, and write an older verdict.
concurrency:
  group: review-gate-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true

jobs:
  gate:
    if: github.event_name != 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write # reading the reviews, and the comment
      statuses: write
    steps:
      - uses: actions/checkout@v7
      - uses: org/buildmark-action@v1
        with:
          enforce: true # or coverage, to fail on uncovered files alone
          changed-since: base
          definition-ref: base # the change cannot pass by editing the rules
          commit-status: File reviews
          comment: true

  # The check that a release makes, so that a gap shows on the day that it is made.
  full-check:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
      - uses: org/buildmark-action@v1
        with:
          tasks: review
          enforce: true
