# This workflow is checked with actionlint, and has not been run.
name: test
on: [push, pull_request]
permissions:
  contents: read

jobs:
  java:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # The reference data is not in the repository, and with CI set the tests that read it may not be skipped.
      - run: CI=false scripts/test
        shell: bash

  # Once this has passed, macOS can take the native kernel without being asked (Kernels.fileFor).
  macos-kernel:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: cc -O2 -shared -fPIC -fvisibility=hidden -Wno-psabi c/jni.c -o resources/org/fraceeg/kernel-macos-aarch64.dylib
        working-directory: plugin-core/src/main
      - run: CI=false FRACEEG_KERNEL=native mvn -B -ntp -pl plugin-core -am test -Dtest=KernelTest -Dsurefire.failIfNoSpecifiedTests=false

  matlab:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        release: [latest]
        # R2021a is the oldest release that the action installs.
        include:
          - os: ubuntu-22.04
            release: R2021a
    runs-on: ${{ matrix.os }}
    env:
      # A public repository needs no licence. A private one needs this secret.
      MLM_LICENSE_TOKEN: ${{ secrets.MLM_LICENSE_TOKEN }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -B -ntp -DskipTests -pl eeglab-plugin -am package
      - uses: actions/checkout@v4
        with:
          repository: sccn/eeglab
          ref: "2024.2"
          submodules: recursive
          path: eeglab
      - name: Install the plugin
        run: unzip -q eeglab-plugin/target/fraceeg*.zip -d eeglab/plugins
      - name: Give MATLAB a Java, which the newest releases do not ship
        if: matrix.release == 'latest'
        run: echo "MATLAB_JAVA=$JAVA_HOME" >> "$GITHUB_ENV"
      - name: Start a display for EEGLAB's window
        if: runner.os == 'Linux'
        run: |
          Xvfb :99 -screen 0 1600x1200x24 &
          echo "DISPLAY=:99" >> "$GITHUB_ENV"
      - uses: matlab-actions/setup-matlab@v3
        with:
          release: ${{ matrix.release }}
      - name: The toolbox
        uses: matlab-actions/run-command@v2
        with:
          command: addpath('matlab-bridge/target/toolbox', 'test-support/platforms'); in_matlab
      - name: The plugin in EEGLAB
        uses: matlab-actions/run-command@v2
        with:
          command: addpath('test-support/platforms'); in_eeglab(fullfile(pwd, 'eeglab'))
