# Generated from spec/functions/. Do not edit: change the spec and run `generate`.
