name: BuildMark
description: Writes build notes, proves file reviews by signed records and approvals, and gates pull requests on them.
branding:
  icon: check-square
  color: green

inputs:
  # Every run
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  working-directory:
    description: The project's folder. Every other relative path starts here.
    default: .
  tasks:
    description: '`auto`, or any of `notes`, `review`, `index` and `validate`, by comma or by line.'
    default: auto
  summary:
    description: Write the job summary.
    default: 'true'

  # Writing build notes
  build-version:
    description: The version being built. If unset, the tag that triggered the run or else the highest on HEAD.
  from:
    description: Start the notes at this revision instead of at the previous version.
  to:
    description: End the notes at this revision.
  history:
    description: '`auto`; `tags` lets a tag with no published release be the baseline; `ancestors` never starts from a tag on a side branch.'
  connector:
    description: Where items come from, `auto`, `github`, `azure-devops` or `git`.
  preset:
    description: Ready-made sections and rules for the notes, `buildmark` or `conventional`.
  config:
    description: The notes' configuration. If unset, `.buildmark.yaml` where there is one.
  paths:
    description: Git pathspecs, one a line. Only changes that touch them are listed.
  include-known-issues:
    description: '`true` adds the bugs that the version is known to have.'
  include-commits:
    description: '`true` also lists commits that came through no pull request.'
  changelog:
    description: A Keep a Changelog file to put this version's entry into. It is made if need be, and not committed.

  # Checking reviews
  enforce:
    description: '`true` fails on an uncovered file or a set that is not current, `coverage` on an uncovered file only, `false` on neither.'
    default: 'false'
  definition:
    description: The review definition. If unset, `.reviewmark.yaml`.
  evidence:
    description: The path or URL of an index to use instead of the definition's.
  exact:
    description: '`true` accepts only evidence for exactly these files and bytes.'
  include-ignored:
    description: '`true` also counts files that git ignores.'

  # Gating a pull request
  changed-since:
    description: Enforce only what changed since the merge base with this revision, which may be `base`.
  definition-ref:
    description: Take the rules, and evidence kept in the repository, from this revision. `base` is the base of the pull request or merge group.
  commit-status:
    description: On a pull request or in the merge queue, report the verdict as a commit status of this name, in place of failing the step.
  comment:
    description: Keep one review-status comment on the pull request up to date.
    default: 'false'

  # The documents
  report:
    description: Where to write the build notes. If unset, `report.file` of the configuration or else under `RUNNER_TEMP`.
  review-plan:
    description: Where to write the review plan. If unset, under `RUNNER_TEMP`.
  review-report:
    description: Where to write the review report. If unset, under `RUNNER_TEMP`.
  report-depth:
    description: Heading level, 1 to 5, of the titles of the notes and the review report. If unset, 1, or for the notes `report.depth` of the configuration.
  plan-depth:
    description: Heading level, 1 to 5, of the review plan's title.
    default: '1'
  html:
    description: Where to write the review report as one page to explore, or `true` for under `RUNNER_TEMP`. If unset, it is written only for `publish`.
  pdf:
    description: Also write each document as PDF/A-3u, beside its Markdown.
    default: 'false'
  pdf-font:
    description: A `.ttf`, `.otf` or `.ttc` font for characters that the built-in fonts lack, such as Chinese.

  # Handing over a release
  publish:
    description: Put the notes into the version's GitHub Release, and attach the documents.
    default: 'false'
  assets:
    description: Globs of further files to attach when publishing, one a line.
  package:
    description: Where to write the evidence package, a zip that `reviewmark --verify` checks offline.
  results:
    description: Where to write self-validation results, as TRX (`.trx`) or JUnit (`.xml`).

  # Indexing records
  index:
    description: Patterns of evidence PDFs to index, one a line.
  index-file:
    description: Where to write the index. If unset, `index.json`.

outputs:
  report-path:
    description: The build notes or, when none were made, the review report.
  notes-path:
    description: The build notes.
  notes-json-path:
    description: The build notes as JSON.
  notes:
    description: The text of the build notes, cut to fit a release body.
  version:
    description: The version that the notes are for, or `Unreleased`.
  previous-version:
    description: The baseline. Empty for a first release.
  next-version:
    description: The version that the changes since the baseline call for, spelled as the baseline is. Empty if nothing changed, or if no version is safe to tag.
  prerelease:
    description: '`true` or `false`.'
  review-plan-path:
    description: The review plan.
  review-report-path:
    description: The review report.
  review-json-path:
    description: The review report as JSON.
  review-html-path:
    description: The review report as one page, with `html` or `publish`.
  review-status:
    description: '`pass` if every file is covered and every set is current, and otherwise `fail`, whatever is enforced. With approvals and `changed-since`, `partial` in place of `pass`.'
  uncovered-count:
    description: How many files need review and are in no set.
  stale-count:
    description: How many sets are Stale.
  missing-count:
    description: How many sets are Missing.
  failed-count:
    description: How many sets are Failed.
  notes-pdf-path:
    description: The build notes as PDF/A, with `pdf`.
  review-plan-pdf-path:
    description: The review plan as PDF/A, with `pdf`.
  review-report-pdf-path:
    description: The review report as PDF/A, with `pdf`.
  package-path:
    description: The evidence package, with `package`.
  index-path:
    description: The index that was written.
  release-url:
    description: The release that was published to.
  latest:
    description: '`true` if the release that was published to may become Latest. `false` for a pre-release, or if its series has a higher release tag.'

runs:
  using: node24
  main: dist/action.js
