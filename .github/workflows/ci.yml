# This workflow has not run yet. The Windows job's tests have run only under Wine.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  # The reference data is not in the repository. With CI=true the tests that need it would fail instead of being skipped.
  CI: "false"

jobs:
  linux:
    runs-on: ubuntu-latest
    # The scripts are written for this release, and its Wine 8.
    container: debian:12
    timeout-minutes: 45
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v4
        with:
          # .ci/promises and .ci/install take release 0.1 from the history.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      # The checkout belongs to the runner's user, and .ci/install clones it.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/prerequisites
      - run: dotnet build
      - run: dotnet format --verify-no-changes --no-restore
      - run: dotnet test --no-build
      - run: bash .ci/promises
      - run: bash .ci/wine
      - run: bash .ci/install

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet build
      # What `.ci/wine --all` runs. The other end-to-end tests need Linux's programs.
      - run: dotnet test --no-build --filter "FullyQualifiedName!~.EndToEnd.|FullyQualifiedName~.EndToEnd.Windows."
