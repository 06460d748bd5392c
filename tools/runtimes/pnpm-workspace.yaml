# A root of its own, so that `npm start` and `npm test` do not install these tools.
ignoredOptionalDependencies:
  - sharp
  - "*-musl"
  - "*-baseline"
