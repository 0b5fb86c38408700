name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      community:
        description: Path of a community.json in this repository (empty for plain Ashgate)
        default: ''

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm

      - name: Install system packages, and allow Chromium's sandbox
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0t64 libnss3 libasound2t64 libgbm1 libxss1 libxtst6 libsecret-1-0 dbus \
            gnome-keyring xvfb libsecret-tools fonts-noto-cjk openssl libnss3-tools nginx-light fakeroot p7zip-full
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0

      - if: runner.os != 'Windows'
        run: npm test

      - if: runner.os == 'Windows'
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 21
      - if: runner.os == 'Windows'
        run: npm test -- windows

  installers:
    needs: test
    uses: ./.github/workflows/installers.yml
    with:
      community: ${{ inputs.community || '' }}
    secrets: inherit
