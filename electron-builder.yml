# What every community's build shares. `ashgate dist` stages the app and adds the name, id and icons.
appId: org.ashgate.launcher
productName: Ashgate
publish: null

# The staged app is already bundled, and holds keytar's binary for one platform.
files:
  - package.json
  - dist/**
  - '!dist/*/licenses.md'
  - community/**
  - from: keytar
    to: node_modules/keytar
asarUnpack:
  - '**/*.node'
  # Opening a file inside the archive would copy it out first, at every start.
  - community/icon*
  - community/background*
  - community/packs/**

electronFuses:
  runAsNode: false
  enableNodeCliInspectArguments: false
  enableNodeOptionsEnvironmentVariable: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Without a certificate, macOS on ARM needs the ad-hoc signature redone after the fuses change.
  resetAdHocDarwinSignature: true

toolsets:
  # The default runtime needs libfuse2, which Ubuntu has not installed since 22.04.
  appimage: 1.0.3

linux:
  # The .deb is made from the same folder by electron-installer-debian, which needs no download.
  target: [zip, AppImage]
  category: Game
appImage:
  # The default is --no-sandbox.
  executableArgs: []

win:
  target: [nsis, zip]
nsis:
  oneClick: true
  perMachine: false
  packElevateHelper: false
  # electron-builder's preamble defines texts that our own script does not use.
  warningsAsErrors: false
  multiLanguageInstaller: false
  differentialPackage: false

mac:
  target:
    - target: dmg
      arch: [x64, arm64]
  category: public.app-category.games
  hardenedRuntime: true
  extendInfo:
    NSMicrophoneUsageDescription: A voice chat mod in the game wants to use the microphone.
dmg:
  writeUpdateInfo: false
