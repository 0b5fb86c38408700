# Copy this file into a repository that holds a community's files. It needs nothing else of Ashgate's.
name: Installers

on:
  workflow_dispatch:
    inputs:
      community:
        description: Path of the community.json
        default: community.json
      ashgate:
        description: Ashgate's git URL or tarball (empty if package.json names it)
        default: ''
  workflow_call:
    inputs:
      community:
        type: string
        default: community.json
      ashgate:
        type: string
        default: ''

permissions:
  contents: read

jobs:
  build:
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
      # Changed line endings would break a pack's hashes.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22

      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot p7zip-full

      # Before the step that has the secrets.
      - name: Install Ashgate
        env:
          ASHGATE: ${{ inputs.ashgate }}
          # npm 12 takes neither kind of address unasked.
          npm_config_allow_git: root
          npm_config_allow_remote: root
        run: npm install --no-audit --no-fund ${ASHGATE:+"$ASHGATE"}

      - name: Build installers
        env:
          COMMUNITY: ${{ inputs.community }}
          CSC_LINK: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE || runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE_PASSWORD || runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE_PASSWORD || '' }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          WINDOWS_SIGN_COMMAND: ${{ secrets.WINDOWS_SIGN_COMMAND }}
          AZURE_TENANT_ID: ${{ secrets.AZURE_TENANT_ID }}
          AZURE_CLIENT_ID: ${{ secrets.AZURE_CLIENT_ID }}
          AZURE_CLIENT_SECRET: ${{ secrets.AZURE_CLIENT_SECRET }}
          AZURE_SIGNING_ENDPOINT: ${{ secrets.AZURE_SIGNING_ENDPOINT }}
          AZURE_SIGNING_ACCOUNT: ${{ secrets.AZURE_SIGNING_ACCOUNT }}
          AZURE_SIGNING_PROFILE: ${{ secrets.AZURE_SIGNING_PROFILE }}
          AZURE_SIGNING_PUBLISHER: ${{ secrets.AZURE_SIGNING_PUBLISHER }}
        run: |
          # An empty CSC_LINK would be taken for a path.
          [ -n "$CSC_LINK" ] || unset CSC_LINK CSC_KEY_PASSWORD
          if [ -d node_modules/ashgate ]; then
            npx --no ashgate dist "$COMMUNITY"
          else
            npm run dist -- ${COMMUNITY:+"$COMMUNITY"}
          fi

      # So that the three artifacts can be unpacked into one folder.
      - run: mv release/SHA256SUMS "release/SHA256SUMS-$RUNNER_OS"

      - uses: actions/upload-artifact@v5
        with:
          name: installers-${{ runner.os }}
          path: release/*
