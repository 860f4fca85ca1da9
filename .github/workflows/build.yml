name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            app: dist/win-unpacked/Buswright.exe
          - os: macos-latest
            app: dist/mac-arm64/Buswright.app/Contents/MacOS/Buswright
          # Later Ubuntu releases forbid Electron's sandbox to programs that are not installed.
          - os: ubuntu-22.04
            app: dist/linux-unpacked/buswright
            display: xvfb-run --auto-servernum
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      # Ubuntu 22.04's own pymodbus is version 2, and the tests' server is known to work with 3.0 and 3.6.
      - if: runner.os == 'Linux'
        run: python3 -m pip install --user pymodbus==3.6.6 pyserial pyserial-asyncio
      - run: npm test
      - run: npm run check:install
      # A .deb must name a home page.
      - run: npm run package -- -c.extraMetadata.homepage=${{ github.server_url }}/${{ github.repository }}
      - name: Smoke test of the packaged app
        run: ${{ matrix.display }} npx playwright test electron
        env:
          BUSWRIGHT_PACKAGED_APP: ${{ github.workspace }}/${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: buswright-${{ matrix.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results

  portable:
    runs-on: ubuntu-latest
    # Debian 12, whose Wine the check is known to work with.
    container: node:22-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: npm run test:windows
      - uses: actions/upload-artifact@v4
        with:
          name: buswright-win-x64-zip
          path: dist/*.zip
