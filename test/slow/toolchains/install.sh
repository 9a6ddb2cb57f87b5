#!/usr/bin/env bash
# Installs the toolchains that are named, or else all. Each is a folder here, as a user's project would have it.
set -euo pipefail
cd "$(dirname "$0")"

(($#)) || set -- */
for toolchain in "$@"; do
  npm ci --prefix "$toolchain" \
    --ignore-scripts --omit-lockfile-registry-resolved --no-audit --no-fund --loglevel=error
done
