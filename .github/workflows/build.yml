name: Build

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install Qt's libraries, so that they are bundled
        if: runner.os == 'Linux'
        run: >-
          sudo apt-get update && sudo apt-get install -y libegl1 libgl1 libxkbcommon-x11-0 libxcb-cursor0
          libxcb-icccm4 libxcb-keysyms1 libxcb-shape0
      - run: python -m pip install ".[package]"
      - run: python -m PyInstaller --noconfirm packaging/riskdesk.spec
      - run: dist/riskdesk/riskdesk self-test
      - name: Pack for Linux
        if: runner.os == 'Linux'
        run: |
          cp packaging/linux/* resources/icons/riskdesk.svg dist/riskdesk/
          tar -C dist -czf dist/riskdesk-linux.tar.gz riskdesk
      - name: Pack for Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $version = python -c "import app; print(app.__version__)"
          iscc "/DVersion=$version" packaging\windows\riskdesk.iss
      - name: Pack for macOS
        if: runner.os == 'macOS'
        run: hdiutil create -volname Riskdesk -srcfolder dist/Riskdesk.app dist/riskdesk-macos.dmg
      - uses: actions/upload-artifact@v4
        with:
          name: riskdesk-${{ runner.os }}
          path: dist/riskdesk-*
