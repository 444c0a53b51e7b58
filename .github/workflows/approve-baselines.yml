name: Approve baselines

on:
  workflow_dispatch:
    inputs:
      filter:
        description: Parts of story ids, or the story:… and cause:… of a report, separated by spaces. Leave it empty to approve every change.
        default: ''

permissions:
  contents: read

jobs:
  # Runs the branch's code, and so gets no write access.
  render:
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
      - run: read -ra filters <<< "$FILTER" && npm run visual:approve -- "${filters[@]}"
        env:
          FILTER: ${{ inputs.filter }}
      - run: cat visual-report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: baselines
          path: stories/baselines
          retention-days: 1

  commit:
    needs: render
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: rm -rf stories/baselines
      - uses: actions/download-artifact@v8
        with:
          name: baselines
          path: stories/baselines
      - run: |
          git add --all stories/baselines
          git diff --cached --quiet && exit 0
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git commit --message 'Approve visual baselines' --message "Asked for by $GITHUB_ACTOR."
          git push
