// Generated from spec/functions/. Do not edit: change the spec and run `generate`.

/** The exports by which a dispatcher is known, whatever its file is called. */
export const DISPATCHER_ONLY: readonly string[] = [
  '_DMC_01_get_cardtype_errorcode',
  '_DMC_01_clear_cardtype_errorcode',
];
