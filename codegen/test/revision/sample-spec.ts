import { fileURLToPath } from 'node:url';
import { compare, resultOf } from '../../src/revision/comparing/compare.js';
import { importReport } from '../../src/revision/import-report.js';
import { readDocument } from '../../src/revision/reading/read.js';
import { revise } from '../../src/revision/writing/revise.js';
import { decodeSpecText } from '../../src/spec/encoding.js';
import { loadModel, loadSpec } from '../../src/model/load.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const MOVES = 'spec/functions/07-moves.yaml';
export const ERRORS = 'spec/errors.yaml';
export const SHARED = 'spec/spec.yaml';
export const EXAMPLES = 'spec/examples/07-moves.yaml';

/** An invented card, small enough to see whole. */
export const SAMPLE = {
  [SHARED]: `formatVersion: 1
manual: '1.11'
targets:
  none: { params: [] }
  card:
    params:
      - { c: CardNo, name: card, type: U16, role: card, max: 15 }
  axis:
    params:
      - use: card
      - { c: NodeID, name: node, type: U16, role: node }
      - { c: SlotID, name: slot, type: U16, role: slot }
groups:
  speeds:
    - { c: StrVel, name: startVelocity, type: I16, min: 0 }
    - { c: MaxVel, name: maxVelocity, type: I16, unit: pulse/s, doc: 'Top speed, at most.' }
  times:
    - { c: Tacc, name: accelTime, type: F64 }
    - { c: Tdec, name: decelTime, type: F64 }
  ramp:
    - use: speeds
    - use: times
enums:
  Curve:
    summary: A ramp.
    evidence: manual
    members:
      - { name: Straight, value: 1, summary: Straight. }
      - { name: Smooth, value: 2, summary: Smooth. }
devices:
  - { name: Servo, value: 0x192, kind: servo, summary: A drive., evidence: manual }
`,
  [ERRORS]: `# Return codes.
errors:
  - { value: 0, name: NoError, c: ERR_NoError, summary: Fine. }
  - { value: 3, name: CardNumber, c: ERR_CardNoError, summary: No card. } # Seen often.
  - { value: 14, name: ServoOff, c: ERR_Servo_on_first, summary: It is off., remedy: Enable it. }
  - { value: 601, name: Cards, c: Compare_Cards, summary: Other cards. }
`,
  [MOVES]: `# Moves.
chapter: 7
title: Moves
appliesTo: { devices: [servo] }
functions:
  - symbol: _DMC_01_move_by
    section: '7.1'
    summary: Moves by a distance.
    target: axis # CardNo, NodeID, SlotID
    params:
      # The sign gives the direction.
      - { c: Dist, name: distance, type: I16, unit: pulse } # Checked twice.
      - use: ramp # StrVel, MaxVel, Tacc, Tdec

  # The twin of move_by.
  - symbol: _DMC_01_move_to
    section: '7.2'
    summary: Moves to a position.
    target: axis
    params:
      - { c: Pos, name: position, type: I32 }
      - use: ramp

  - symbol: _DMC_01_get_load
    section: '7.4'
    summary: Gives the load.
    target: axis
    params:
      - c: load
        name: load
        type: U16*
        dir: out
        length: 1
    erratum: { harm: memory, types: { CardNo: I16, load: U16 } }

  - symbol: _DMC_01_set_gain
    section: '7.5'
    summary: Sets the gain.
    target: card
    prototypeFrom: manual
    params: [{ c: gain, name: gain, type: U16 }]
`,
  [EXAMPLES]: `examples:
  - { call: getLoad, manual: true, at: 1, returns: 0 }
`,
};

export const AXIS = 'U16 CardNo, U16 NodeID, U16 SlotID';
const RAMP = 'I16 StrVel, I16 MaxVel, F64 Tacc, F64 Tdec';

export const HEADER = `#pragma once
I16 PASCAL _DMC_01_move_by(${AXIS}, I16 Dist, ${RAMP});
I16 PASCAL _DMC_01_move_to(${AXIS}, I32 Pos, ${RAMP});
I16 PASCAL _DMC_01_get_load(${AXIS}, U16* load);
`;

export const MANUAL = `Programming Manual Version: 1.11
7.1 _DMC_01_move_by FORMAT I16 PASCAL _DMC_01_move_by (${AXIS}, I16 Dist, ${RAMP}) Purpose Moves.
7.2 _DMC_01_move_to FORMAT I16 PASCAL _DMC_01_move_to (${AXIS}, I32 Pos, ${RAMP}) Purpose Moves.
7.4 _DMC_01_get_load FORMAT I16 PASCAL _DMC_01_get_load (I16 CardNo, U16 NodeID, U16 SlotID, U16 load) Purpose Reads.
7.5 _DMC_01_set_gain FORMAT I16 PASCAL _DMC_01_set_gain (U16 CardNo, U16 gain) Purpose Sets.
`;

/** Replaces text that must be there. */
export function swap(text, from, to) {
  if (!text.includes(from)) throw new Error(`No "${from}" to replace.`);
  return text.replace(from, () => to);
}

export function filesOf(texts) {
  return Object.keys(texts)
    .sort()
    .map((path) => ({ path, bytes: Buffer.from(texts[path]) }));
}

export const modelOf = (texts) => loadModel(filesOf(texts));

/** Imports a document in memory. `write` gives the spec's texts as they would be afterwards. */
export function importing(
  document,
  { spec = SAMPLE, renames = {}, dll, overruled, ...options } = {},
) {
  const files = filesOf(spec);
  const loaded = loadSpec(files);
  const read = readDocument(Buffer.from(document), options);
  const findings = compare(read, loaded.model, new Map(Object.entries(renames)), {
    dll,
    overruled,
  });
  const revision = (choices) => revise(files, loaded, findings, choices);
  return {
    ...importReport('sample', findings),
    result: resultOf(findings),
    revision,
    write(choices = {}) {
      const texts = revision(choices).files.map(({ path, bytes }) => [path, decodeSpecText(bytes)]);
      return { ...spec, ...Object.fromEntries(texts) };
    },
  };
}

export const names = (rows) => rows.map(({ name }) => name);
