#!/usr/bin/env bash
# Installs the old tools from npm, and the old releases of Node from conda-forge. Needs micromamba.
set -euo pipefail
cd "$(dirname "$0")"

npm ci
# 20.1 is conda-forge's first Node 20, and 20.6 the first that can run `register`.
# 24.3 has `module.registerHooks`, which `register` uses there only if it may start no thread.
# 22.13 reads an ES module for `require` in a way of its own.
for version in 20.1.0 20.6.0 22.13.0 24.3.0; do
  micromamba create --yes --quiet --override-channels --channel conda-forge \
    --prefix "$PWD/node_modules/.node/$version" "nodejs=$version"
done
