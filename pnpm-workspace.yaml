packages:
  - packages/*
  - codegen
  - test
  - examples
  - bench

# Lets one command install and run in a fresh clone.
verifyDepsBeforeRun: install

# Both ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - koffi
