packages:
  - packages/*
  - benchmarks
  - playground
  - script-tag
  - tools

# The packages name each other by exact version, so that `npm pack` gives tarballs that install.
linkWorkspacePackages: true

# Globalize's page in `npm run size` takes the CLDR that we pin, so its compiler needs no data of its own.
packageExtensions:
  globalize-compiler:
    peerDependenciesMeta:
      cldr-data: { optional: true }
      iana-tz-data: { optional: true }
