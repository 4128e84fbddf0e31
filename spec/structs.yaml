# yaml-language-server: $schema=schema/spec.schema.json
structs:
  IO_Set:
    name: OutputSwitch
    summary: A terminal of an output module, and what it is switched to.
    evidence: library
    fields: # In C the first three are a struct of their own. The names there are not known.
      - { c: node, name: node, type: U16, min: 1, max: 32, doc: The module's node. }
      - { c: slot, name: slot, type: U16, max: 3, doc: Its slot. }
      - { c: bit, name: bit, type: U16, max: 63, doc: 'The terminal, counted on through the ports.' }
      - { c: value, name: value, type: U16, max: 1, doc: 1 for on and 0 for off. }
