packages:
  - packages/*
  - benchmarks
  - playground
  - tools

# The packages name each other by exact version, so that `npm pack` gives tarballs that install.
linkWorkspacePackages: true
