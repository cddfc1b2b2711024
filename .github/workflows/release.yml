name: Release
on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']
permissions:
  contents: read
concurrency: release
jobs:
  check:
    uses: ./.github/workflows/ci.yml
  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node dist/cli.js --version)"
      - name: Move v1 to this release
        run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
