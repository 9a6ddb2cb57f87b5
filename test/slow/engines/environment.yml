# Engines whose makers publish no npm package, and which Debian 12 lacks, and the workflow's linter.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - nodejs=24
  - quickjs=2025.09.13
  - actionlint
