name: Release
on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions: {}

concurrency: release

jobs:
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: The tag is the bundle's version
        run: test "$GITHUB_REF_NAME" = "v$(node dist/buildmark.js --version)"
      - run: bash .ci/run

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - run: npm pack --pack-destination "$RUNNER_TEMP"
      - uses: ./
        id: self
        with:
          include-commits: true
          include-known-issues: true
          enforce: coverage
          publish: true
          results: ${{ runner.temp }}/self-validation.trx
          assets: |
            ${{ runner.temp }}/self-validation.trx
            ${{ runner.temp }}/*.tgz
      - name: Publish the draft
        run: gh release edit "$GITHUB_REF_NAME" --draft=false
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Move the major tag to its highest release
        if: steps.self.outputs.prerelease == 'false'
        run: |
          major=${GITHUB_REF_NAME%%.*}
          highest=$(git tag --list "$major.*" --sort=version:refname | grep -v -e - | tail -n 1)
          if [ "$highest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          fi
