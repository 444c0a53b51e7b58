name: Chromatic

# Chromatic follows branches, and a pull request's merge commit is on none.
on:
  push:
    branches: ['**']

permissions:
  contents: read

jobs:
  chromatic:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      HAS_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN != '' }}
    steps:
      - if: env.HAS_TOKEN != 'true'
        run: echo 'Skipped. Add the secret CHROMATIC_PROJECT_TOKEN to use Chromatic.' >> "$GITHUB_STEP_SUMMARY"
      - if: env.HAS_TOKEN == 'true'
        uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - if: env.HAS_TOKEN == 'true'
        uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      # Installs first, so that no install script sees the token.
      - if: env.HAS_TOKEN == 'true'
        run: npm run prechromatic
      - if: env.HAS_TOKEN == 'true'
        run: npm run chromatic
        env:
          CHROMATIC_PROJECT_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN }}
