packages:
  - packages/*
  - benchmarks
  - playground
  - script-tag
  - tools

# The packages name each other by exact version, so that `npm pack` gives tarballs that install.
linkWorkspacePackages: true
