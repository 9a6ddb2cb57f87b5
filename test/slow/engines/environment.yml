# Engines whose makers publish no npm package, and which Debian 12 lacks, the workflow's linter,
# and DuckDB, which reads the decoder's JSON.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - nodejs=24
  - quickjs=2025.09.13
  - actionlint
  - duckdb-cli=1.5
