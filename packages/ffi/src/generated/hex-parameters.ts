// Generated from spec/hex-parameters.yaml. Do not edit: change the spec and run `generate`.

/** The drive parameters that are displayed in hex, with the highest value of each digit. */
export const HEX_PARAMETERS: readonly { first: string; last: string; digits?: number }[] = [
  { first: 'P0-03', last: 'P0-03' },
  { first: 'P0-35', last: 'P0-42' },
  { first: 'P1-00', last: 'P1-00', digits: 4418 },
  { first: 'P1-01', last: 'P1-01', digits: 4383 },
  { first: 'P1-02', last: 'P1-03', digits: 19 },
  { first: 'P1-32', last: 'P1-32', digits: 32 },
  { first: 'P1-74', last: 'P1-74' },
  { first: 'P2-10', last: 'P2-17', digits: 351 },
  { first: 'P2-18', last: 'P2-22', digits: 319 },
  { first: 'P2-27', last: 'P2-27' },
  { first: 'P2-36', last: 'P2-41', digits: 351 },
  { first: 'P2-49', last: 'P2-49' },
  { first: 'P2-65', last: 'P2-66' },
  { first: 'P2-68', last: 'P2-71' },
  { first: 'P3-00', last: 'P3-03' },
  { first: 'P3-05', last: 'P3-06' },
  { first: 'P3-09', last: 'P3-12' },
  { first: 'P4-06', last: 'P4-07' },
  { first: 'P5-03', last: 'P5-04' },
];
