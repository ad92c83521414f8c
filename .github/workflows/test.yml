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
    # Debian 12 with Node 26: the system that the build is tested on.
    container: node:26-bookworm
    timeout-minutes: 60
    env:
      PBISIM_CACHE: /tmp/pbisim-cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /tmp/pbisim-cache
          key: glpk-${{ hashFiles('scripts/glpk/**', 'scripts/setup/**') }}
      # Debian 12's own GCC and CMake are too old.
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: tools
          create-args: gcc=16 gxx=16 cmake=4.4
          condarc: "channels: [conda-forge]"
          init-shell: none
      - name: Put them on the path, with Debian's headers and libraries
        run: |
          tools="$MAMBA_ROOT_PREFIX/envs/tools/bin"
          ln -s "$tools/cmake" /usr/local/bin/cmake
          for name in cc gcc c++ g++; do
            printf '#!/bin/sh\nexec %s --sysroot=/ "$@"\n' "$tools/$name" > "/usr/local/bin/$name"
            chmod +x "/usr/local/bin/$name"
          done
      - run: npm test
      - if: inputs.upload-site
        uses: actions/upload-pages-artifact@v3
        with:
          path: dist/site
