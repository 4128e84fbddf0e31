# Generated from spec/. Do not edit: change the spec and run `generate`.
