/** What programs/machine.c must print on the simulator's default rig, on any system. */
export const MACHINE_PROGRAM_PRINTS = [
  // A quarter turn clockwise from (100, 0).
  'open 0, cards 1, circle 0 -100',
  'nodes 1ff, beside them 77',
  'absent node 26, null 1',
  'interrupt at -500',
  'after closing 905',
];
