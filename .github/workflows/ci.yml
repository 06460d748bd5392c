name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Ubuntu has Chromium only as a snap, so the checks run on Debian.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The release guard builds the released commits from the history.
          fetch-depth: 0
      # The checkout belongs to another user than the container's. The test of the git install clones its .git folder.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
