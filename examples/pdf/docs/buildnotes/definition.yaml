input-files: [introduction.md, generated.md]
from: gfm
to: html5
template: ../template/template.html
filters: [../template/marks.lua]
table-of-contents: true
toc-depth: 2
metadata:
  title: Build Notes
  lang: en
