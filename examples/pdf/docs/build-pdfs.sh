#!/usr/bin/env bash
# Builds docs/pdf/*.pdf from each folder's introduction.md and generated.md.
# Usage: bash docs/build-pdfs.sh <version>
# PDF_VARIANT overrides the PDF/A level, for a WeasyPrint too old to offer pdf/a-3u.
set -euo pipefail
version=${1:?Give the version that the documents are for.}
cd "$(dirname "$0")"
mkdir -p pdf
for document in buildnotes reviewplan reviewreport; do
  (cd "$document" && pandoc --defaults definition.yaml --metadata "version=$version" --metadata "date=$(date -u +%F)") |
    weasyprint --encoding utf-8 --base-url template/ --pdf-variant "${PDF_VARIANT:-pdf/a-3u}" - "pdf/$document.pdf"
done
