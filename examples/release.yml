# On a version tag: prove the reviews, write the notes, and put both into the tag's GitHub Release.
# This is the workflow of docs/guide-notes.md with more in it. If you have that one, add to it what it lacks.
name: Release
on:
  push:
    tags: ['*.*.*'] # with or without a v

permissions: {}

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      contents: write # the release and its files
      issues: read
      pull-requests: read
      id-token: write # these three only for the attestation
      attestations: write
      artifact-metadata: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # only so that a stale set can name the files that changed
      - uses: org/buildmark-action@v1
        id: proofs
        with:
          include-known-issues: true
          enforce: true
          publish: true
          pdf: true
          package: ${{ runner.temp }}/evidence.zip
          results: ${{ runner.temp }}/self-validation.trx
          assets: ${{ runner.temp }}/self-validation.trx
      # Optional: lets an auditor confirm that the zip is the one that this run made.
      - uses: actions/attest@v4
        with:
          subject-path: ${{ steps.proofs.outputs.package-path }}
      - name: Show the notes
        run: cat "$NOTES"
        env:
          NOTES: ${{ steps.proofs.outputs.report-path }}
