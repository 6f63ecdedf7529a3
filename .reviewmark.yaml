needs-review:
  - 'src/**'
  - '__tests__/**'
  - action.yml

# Nobody has signed a review of this project, so every set is Missing.
evidence-source:
  type: none

context: [docs/architecture.md]

reviews:
  - id: Action
    title: The action's inputs, outputs, summary, comment and release
    paths: [action.yml, src/main.ts, src/action/, __tests__/action/]
  - id: Commands
    title: The two commands and their self-validation
    paths: [src/cli/, src/settings/, src/selftest/, __tests__/cli/, __tests__/selftest/]
  - id: Notes
    title: Build notes
    paths: [src/notes/, __tests__/notes/]
  - id: Review
    title: Coverage, statuses and the gate
    paths:
      [
        src/review/,
        __tests__/review/,
        __tests__/approvals/,
        __tests__/simulator/,
        __tests__/gate/,
        __tests__/setup/,
      ]
  - id: Files
    title: Listing, patterns and hashing
    paths: [src/files/, src/fingerprint/, src/hash-worker.ts, __tests__/files/, __tests__/fingerprint/]
  - id: Documents
    title: The document model, its renderers and the evidence package
    paths: [src/document/, src/html/, src/package/, __tests__/document/, __tests__/html/, __tests__/package/]
  - id: Evidence
    title: Stores, PDF records and signatures
    paths: [src/evidence/, __tests__/evidence/]
  - id: GitHub
    title: Requests to GitHub
    paths: [src/connector/, src/github/, src/tracker/, src/net/, __tests__/github/, __tests__/net/]
  - id: Azure
    title: Requests to Azure DevOps
    paths: [src/azure/, __tests__/azure/]
  - id: Foundation
    title: Git, text and the runtime
    paths: [src/git/, src/text/, src/runtime/, __tests__/git/, __tests__/runtime/]
  - id: Harness
    title: End-to-end tests and test support
    paths: [__tests__/compatibility/, __tests__/e2e/, __tests__/support/, __tests__/windows/]
