name: Visual review

# Apart from the tests, so that reviewers have the report in minutes, and even when a test fails.
on:
  pull_request:
  push:
    branches: [main]

# No secret and no write access, so that it runs the same for a fork.
permissions:
  contents: read

concurrency:
  group: visual-${{ github.ref }}
  cancel-in-progress: true

jobs:
  visual:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      # Against the base, the report also shows the changes that this pull request has approved.
      # A pull request is checked out as a merge, whose first parent is the base as it is now.
      # Exit code 1 means that there are changes: whether they were approved is the tests' concern.
      - run: npm run visual -- ${BASE:+--against "$BASE"} || [ $? -eq 1 ]
        env:
          BASE: ${{ github.event_name == 'pull_request' && 'HEAD^1' || '' }}
      - run: cat visual-report/summary.md >> "$GITHUB_STEP_SUMMARY"
      # One file that is not zipped opens in the browser.
      - uses: actions/upload-artifact@v7
        with:
          name: index.html
          path: visual-report/index.html
          archive: false
          retention-days: 14
      - uses: actions/upload-artifact@v7
        with:
          name: visual-summary
          path: visual-report/summary.json
          retention-days: 1
