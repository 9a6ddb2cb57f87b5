packages:
  - packages/*
  - bench
  - examples
  - test

# Each package lists all that it uses, and an optional peer stays optional.
autoInstallPeers: false
