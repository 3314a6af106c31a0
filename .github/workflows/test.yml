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

  matlab:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -B -ntp -DskipTests -pl matlab-bridge -am package
        shell: bash
      - uses: matlab-actions/setup-matlab@v2
        with:
          release: R2024b
      - uses: matlab-actions/run-command@v2
        with:
          command: addpath('matlab-bridge/target/toolbox', 'test-support/platforms'); in_matlab
