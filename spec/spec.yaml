# yaml-language-server: $schema=schema/spec.schema.json
formatVersion: 1
manual: '1.11'
libraries:
  '2015': The card DLL of 2015.
  '2017': The 32-bit dispatcher, version 3302.86.17.111.
  '2018': The 64-bit dispatcher, version 3302.64.18.223.
  '2020': The library that Delta's headers of 2020 describe. Its DLLs have not been seen.
