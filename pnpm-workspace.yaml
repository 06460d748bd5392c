packages:
  - packages/*
  - benchmarks
  - playground
  - tools
