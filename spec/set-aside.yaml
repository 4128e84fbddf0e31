# yaml-language-server: $schema=schema/spec.schema.json
# Functions of these cards that no binding can describe. `spec:import` leaves them alone.
setAside:
  - { symbol: _misc_Out_Debuging_String, reason: It takes a variable number of arguments. }
