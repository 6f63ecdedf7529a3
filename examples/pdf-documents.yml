# Turns the three documents into PDF/A. Copy pdf/docs/ from beside this file to docs/ in your repository.
name: Documents
on:
  push:
    tags: ['v*.*.*']
  workflow_dispatch:

permissions: {}

jobs:
  documents:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: org/buildmark-action@v1
        id: proofs
        with:
          tasks: notes, review
          include-known-issues: true
          report: docs/buildnotes/generated.md
          review-plan: docs/reviewplan/generated.md
          review-report: docs/reviewreport/generated.md
      - name: Install Pandoc and WeasyPrint
        run: |
          sudo apt-get update
          sudo apt-get install --yes pandoc fonts-dejavu-core libpango-1.0-0 libpangoft2-1.0-0
          pipx install weasyprint
      - name: Build the PDFs
        run: bash docs/build-pdfs.sh "$VERSION"
        env:
          VERSION: ${{ steps.proofs.outputs.version }}
      - uses: actions/upload-artifact@v7
        with:
          name: documents
          path: docs/pdf/
