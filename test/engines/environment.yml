# Engines whose makers publish no npm package, and which Debian 12 lacks.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - nodejs=24
  - quickjs=2025.09.13
