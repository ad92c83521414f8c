# Runs every test and linter: on each pull request, and for pages.yml before it deploys.
name: Test

on:
  pull_request:
  workflow_call:
    inputs:
      upload-site:
        description: Upload the site that passed the tests, for GitHub Pages
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12 with Node 20: the system that the build is tested on.
    container: node:20-bookworm
    timeout-minutes: 60
    env:
      PBISIM_CACHE: /tmp/pbisim-cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /tmp/pbisim-cache
          key: glpk-${{ hashFiles('scripts/glpk/**', 'scripts/setup/**') }}
      - run: npm test
      - if: inputs.upload-site
        uses: actions/upload-pages-artifact@v3
        with:
          path: dist/site
