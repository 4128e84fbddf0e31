import { describe, expect, it } from 'vitest';
import { bumpFor } from '../../src/revision/versioning/changeset.js';
import { diffModels, impactText } from '../../src/revision/versioning/diff.js';
import { ERRORS, EXAMPLES, modelOf, MOVES, SAMPLE, SHARED, swap } from './sample-spec.js';

const PLAIN = { ...SAMPLE, [EXAMPLES]: '' };
const edited = (path, from, to) => modelOf({ ...PLAIN, [path]: swap(PLAIN[path], from, to) });
const before = modelOf(PLAIN);
const NEW = 'functions:\n  - { symbol: _DMC_01_new, summary: New., target: card';
const COMMAND = 'ffi, core, sim, py-stub-docs';
const WITH_HOST = 'ffi, core, sim, host, py-stub-docs';
const TYPED = 'core, py-stub-docs';
const ENUM = 'ffi, core, py-stub-docs';
const DOCS = 'docs only: ffi, core, py-stub-docs';

describe('a change of the spec', () => {
  it.each([
    ['a comment', MOVES, '# Moves.', '# All moves.', ''],
    ['a group written out', MOVES, '- use: ramp #', '- use: speeds\n      - use: times #', ''],
    ['a summary', MOVES, 'Sets the gain.', 'Tunes.', DOCS],
    ['a unit', MOVES, 'unit: pulse', 'unit: count', DOCS],
    ["a parameter's name in C", MOVES, 'c: Pos', 'c: Target', 'docs only: ffi, core, py-stub-docs'],
    [
      "a single result's name",
      MOVES,
      'name: load',
      'name: level',
      'docs only: ffi, core, rx, py-stub-docs',
    ],
    ['an example', EXAMPLES, '', SAMPLE[EXAMPLES], 'docs only: py-stub-docs'],
    ['an edition', SHARED, '1.11', '1.12', DOCS],
    ['a new draft', MOVES, 'functions:', `${NEW}, draft: true }`, 'additive: ffi, host'],
    ['a new command', MOVES, 'functions:', `${NEW} }`, `additive: ${WITH_HOST}`],
    [
      'a wider number',
      MOVES,
      'distance, type: I16',
      'distance, type: I32',
      `breaking: host; additive: ${COMMAND}`,
    ],
    [
      'a narrower number',
      MOVES,
      'position, type: I32',
      'position, type: I16',
      `breaking: ${WITH_HOST}`,
    ],
    ['another sign', MOVES, 'gain, type: U16', 'gain, type: I16', `breaking: ${WITH_HOST}`],
    [
      'a wider buffer',
      MOVES,
      'type: U16*',
      'type: U32*',
      'breaking: ffi, sim, host, py-stub-docs; additive: core, rx',
    ],
    [
      'a longer buffer',
      MOVES,
      'length: 1',
      'length: 2',
      'breaking: ffi, core, rx, sim, host, py-stub-docs',
    ],
    [
      'a tighter range',
      MOVES,
      'unit: pulse',
      'unit: pulse, min: 0',
      `breaking: ${TYPED}; docs only: ffi`,
    ],
    [
      'a renamed parameter',
      MOVES,
      'name: position',
      'name: target',
      `breaking: ${TYPED}; docs only: ffi`,
    ],
    [
      'a number turned enum',
      MOVES,
      'gain, type: U16',
      'gain, type: U16, enum: Curve',
      `breaking: ${TYPED}; docs only: ffi`,
    ],
    [
      'a new parameter',
      MOVES,
      'params: [{',
      'params: [{ c: x, name: x, type: U8 }, {',
      `breaking: ${WITH_HOST}`,
    ],
    [
      'another order in C',
      SHARED,
      '- use: speeds\n    - use: times',
      '- use: times\n    - use: speeds',
      'breaking: ffi, sim, host, py-stub-docs; docs only: core',
    ],
    [
      'a read with a side effect',
      MOVES,
      'the load.',
      'the load.\n    sideEffect: Resets.',
      `breaking: rx; ${DOCS}`,
    ],
    [
      'a draft again',
      MOVES,
      'the gain.',
      'the gain.\n    draft: true',
      'breaking: core, sim, py-stub-docs; docs only: ffi',
    ],
    ['fewer cards', MOVES, 'the gain.', 'the gain.\n    cards: [B01]', `breaking: ${COMMAND}`],
    ['a rename', MOVES, '_set_gain', '_tune', `breaking: ${WITH_HOST}`],
    [
      'a rename with an alias',
      MOVES,
      '_set_gain',
      '_tune\n    formerly: [_DMC_01_set_gain]',
      `breaking: host; additive: ${COMMAND}`,
    ],
    [
      'a new member',
      SHARED,
      'members:',
      'members:\n      - { name: Jerk, value: 3, summary: J. }',
      `additive: ${ENUM}`,
    ],
    ["a member's value", SHARED, 'value: 2', 'value: 3', `breaking: ${ENUM}`],
    ['a renamed member', SHARED, 'name: Smooth', 'name: Soft', `breaking: ${ENUM}`],
    [
      'a renamed member with an alias',
      SHARED,
      'name: Smooth',
      'name: Soft, formerly: [Smooth]',
      `additive: ${ENUM}`,
    ],
    ['a remedy', ERRORS, 'Enable it.', 'Turn it on.', DOCS],
    ["a device's code", SHARED, '0x192', '0x193', 'breaking: ffi, core, sim, cli, py-stub-docs'],
  ])('is classed for each package: %s', (_, path, from, to, expected) => {
    expect(impactText(diffModels(before, edited(path, from, to)).packages)).toBe(expected);
  });

  it.each([
    [MOVES, '_set_gain', '_tune\n    formerly: [_DMC_01_set_gain]', '_tune'],
    [SHARED, 'name: Smooth', 'name: Soft, formerly: [Smooth]', 'name: Soft'],
  ])('is breaking when it drops an alias in %s', (path, from, aliased, bare) => {
    const { changes, packages } = diffModels(edited(path, from, aliased), edited(path, from, bare));
    expect(changes).toMatchObject([{ description: expect.stringMatching(/no longer answers to/) }]);
    expect(packages).toMatchObject({ ffi: 'breaking', 'py-stub-docs': 'breaking' });
  });

  it('names each function that a shared group reaches', () => {
    const { changes } = diffModels(
      before,
      edited(SHARED, 'maxVelocity, type: I16', 'maxVelocity, type: I32'),
    );
    expect(changes.map(({ subject }) => subject)).toEqual(['_DMC_01_move_by', '_DMC_01_move_to']);
    expect(changes[0].description).toContain('MaxVel: I16 → I32');
  });

  it('gets the bump that npm takes for its class', () => {
    const bumps = (version) =>
      ['breaking', 'additive', 'docs'].map((level) => bumpFor(level, version));
    expect(bumps('1.2.3')).toEqual(['major', 'minor', 'patch']);
    expect(bumps('0.1.0')).toEqual(['major', 'patch', 'patch']);
  });
});
