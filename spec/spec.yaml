# yaml-language-server: $schema=schema/spec.schema.json
formatVersion: 1
manual: '1.11'
