name: Visual review comment

# A fork's run cannot write. This one can, so it runs only the default branch's code and installs nothing.
on:
  workflow_run:
    workflows: [Visual review]
    types: [completed]

permissions:
  actions: read
  contents: read
  pull-requests: write

# One at a time for a branch, so that two runs cannot each add a comment.
concurrency:
  group: comment-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_branch }}

jobs:
  comment:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.conclusion != 'cancelled'
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
        with:
          sparse-checkout: review
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      # Outside the checkout, so that it can replace no script. A run that failed has none.
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          name: visual-summary
          path: ${{ runner.temp }}/summary
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - run: node review/src/cli.ts comment "$RUNNER_TEMP/summary/summary.json"
        env:
          GITHUB_TOKEN: ${{ github.token }}
