packages:
  - packages/*
  - bench
  - examples
  - examples/service
  - test
  - test/slow

# Each package lists all that it uses, and an optional peer stays optional.
autoInstallPeers: false
