appId: buswright
productName: Buswright
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources
files:
  - out/**
  - '!out/.fingerprint'
# Outside the archive, where a user can read them. Electron's and Chromium's own are added by electron-builder.
extraResources:
  - from: out/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
# serialport ships a prebuild for every system, and a native module cannot load from inside the archive.
npmRebuild: false
asarUnpack:
  - node_modules/@serialport/bindings-cpp/**
  - node_modules/**/@serialport/bindings-cpp/**
publish: null
electronFuses:
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Setting fuses breaks the ad-hoc signature without which Apple silicon will not start the app.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: buswright
    name: Buswright site
    mimeType: application/x-buswright
    role: Editor
win:
  target: [nsis, portable]
nsis:
  oneClick: false
  # File associations are registered only by an installation for all users.
  perMachine: true
  artifactName: ${name}-${version}-setup.${ext}
  installerLanguages: [en_US, ru_RU, uk_UA]
portable:
  artifactName: ${name}-${version}-portable.${ext}
mac:
  category: public.app-category.utilities
  target:
    - target: dmg
      arch: [arm64, x64]
linux:
  target: [AppImage, deb]
  executableName: buswright
  category: Utility
  maintainer: Buswright maintainers
