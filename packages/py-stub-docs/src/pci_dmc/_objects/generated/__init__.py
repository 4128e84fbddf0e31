# Generated from the packages' declarations. Do not edit: change the spec and run `generate`.
