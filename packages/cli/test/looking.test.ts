import { readFileSync } from 'node:fs';
import { DeviceType } from '@pci-dmc/core';
import { loadMachineFile } from '@pci-dmc/core/machine-file';
import { ALARMS, DEVICES, ERRORS, FUNCTIONS } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { meaningsOf } from '../src/reference/meanings.js';
import { dmc, GANTRY, scratchFiles } from './workplace.js';

const file = scratchFiles();
const node = (id: number) => ({ card: 0, node: id });

describe('the command line', () => {
  it.each(
    'doctor,scan,verify,serve,status,home,move,jog,stop,disable,io,record,plot,params,params restore,explain,demo'.split(
      ',',
    ),
  )('has help with examples for %s', async (command) => {
    const { code, stdout } = await dmc([...command.split(' '), '--help']);
    expect(code).toBe(0);
    expect(stdout.split('Examples:')[1]).toContain(command);
  });

  it('reports a wrong option as JSON too', async () => {
    const { code, json, stderr } = await dmc(['status', '--wach', '--json']);
    expect([code, json.error.exitCode]).toEqual([2, 2]);
    expect(stderr).toContain('Did you mean --watch?');
  });

  it('takes the machine file from DMC_MACHINE, and reports its mistakes by line', async () => {
    const DMC_MACHINE = file('bad.yaml', 'version: 1\ncards:\n  - { id: 16, nodes: [] }\n');
    const { code, stderr, calls } = await dmc(['--sim', 'status'], { variables: { DMC_MACHINE } });
    expect([code, calls]).toEqual([2, []]);
    expect(stderr).toContain('bad.yaml:3: cards[0].id');
  });
});

describe('looking', () => {
  const parameters = file('p.csv', '# dmc-parameters version=1\nparameter,value\nP1-44,1\n');
  const READS =
    /^(get_|check_|read_|motion_(status|done)|slave_error|master_alm|rm_04.*_get_|rm_04pi_md1_motion_done)/;
  const OPENS_AND_CLOSES =
    /^(open|pci_initial|initial_bus|start_ring|sd_stop|.*buf_clear|ipo_set_svon|reset_card|close)$/;

  it.each([
    ['doctor'],
    ['scan'],
    ['status'],
    ['stop'],
    ['io'],
    ['record', '-o', file('idle.csv'), '--duration', '0.1'],
    ['params', 'get', '1', 'P1-44'],
    ['params', 'save', '1', file('saved.csv')],
    ['params', 'compare', '1', parameters],
  ])('with %s enables, moves and writes nothing, and says what it ran on', async (...args) => {
    const { code, stdout, calls, sim } = await dmc([...args, '--sim']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Simulator/);
    expect(calls.filter((name) => !READS.test(name) && !OPENS_AND_CLOSES.test(name))).toEqual([]);
    expect(
      sim.calls.filter(({ symbol, args }) => symbol.endsWith('svon') && args[3] !== 0),
    ).toEqual([]);
    expect(calls.at(-1)).toBe('close');
  });
});

describe('scan', () => {
  it('writes a machine file that the same ring then matches', async () => {
    const path = file('machine.yaml');
    const { json } = await dmc(['--sim', 'scan', '--json', '--output', path]);
    expect(json.source).toBe('simulator');
    expect(json.cards[0].nodes[4]).toMatchObject({
      id: 5,
      typeName: 'RM32MN',
      firmware: expect.any(Number),
    });
    const machine = loadMachineFile(path);
    expect(machine.cards[0]!.nodes[8]).toEqual({ id: 9, type: DeviceType.RM04PIMode1 });
    expect(machine.axes.at(-1)).toEqual({ name: 'node9-3', card: 0, node: 9, slot: 3 });
    expect((await dmc(['--sim', '--machine', path, 'scan', '--json'])).json.cards).toEqual(
      json.cards,
    );
  });

  it('keeps unknown devices, empty rings and several cards in that file', async () => {
    const cards =
      '[{ id: 1, nodes: [] }, { id: 3, nodes: [{ id: 2, type: 0x1234 }, { id: 4, type: ServoM }] }]';
    const [rig, path] = [file('rig.yaml', `version: 1\ncards: ${cards}`), file('machine.yaml')];
    await dmc(['--sim', '--machine', rig, 'scan', '--output', path]);
    expect(loadMachineFile(path)).toMatchObject({
      cards: loadMachineFile(rig).cards,
      axes: [{ name: 'card3-node4', card: 3, node: 4 }],
    });
  });

  it('replaces a file only with --force', async () => {
    const path = file('mine.yaml', 'precious');
    expect(await dmc(['--sim', 'scan', '-o', path])).toMatchObject({ code: 2, calls: [] });
    expect(readFileSync(path, 'utf8')).toBe('precious');
    await dmc(['--sim', 'scan', '-o', path, '--force']);
    expect(loadMachineFile(path).axes).toHaveLength(8);
  });
});

describe('status', () => {
  it('shows units, alarms and inputs', async () => {
    const { stdout } = await dmc(['--sim', '-m', GANTRY, 'status', '--watch'], {
      arrange(sim, interrupt) {
        sim.clock.after(500, () => {
          sim.axis(node(2)).raiseAlarm(0x06);
          sim.node(node(3)).loseLink();
        });
        sim.clock.after(1000, interrupt);
      },
    });
    const last = stdout.split(/^At /m).at(-1);
    expect(last).toMatch(/^x +0:1 +Disabled +no +0\.0000 .* mm$/m);
    expect(last).toMatch(/^y +0:2 +ErrorStop .* AL006: /m);
    expect(last).toMatch(/^table .* The link is lost/m);
  });

  it('gives a pipe each change once, and ends well at Ctrl-C', async () => {
    const watch = (more: string[], tty = false) =>
      dmc(['--sim', 'status', '--watch', ...more], {
        tty,
        arrange(sim, interrupt) {
          sim.clock.after(500, () => sim.digital(node(5)).setInput(17, true));
          sim.clock.after(2000, interrupt);
        },
      });
    const { code, stdout } = await watch(['--json']);
    const inputs = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).modules[0].inputs);
    expect([code, inputs]).toEqual([
      0,
      [
        [0, 0],
        [0, 2],
      ],
    ]);

    const [piped, live] = [(await watch([])).stdout, (await watch([], true)).stdout];
    expect(piped).toContain('inputs 0-31, on: 17\n');
    expect(piped).not.toContain('\x1b');
    // The cursor goes up by the height of the first picture, below the opening line.
    const [first, second] = live.split('\x1b[');
    expect(second).toBe(`${first!.split('\n').length - 2}F`);
  });
});

describe('explain', () => {
  it.each([
    [['error', '14'], /ERR_Servo_on_first\n.*servo is off/],
    [['ERR_Servo_on_first'], /^Return code 14/],
    [['AL014'], /code 20\): NegativeLimit/],
    [['alarm', '0x15'], /AL015 .*PositiveLimit/],
    [['status', '0x4501'], /Mode: Position.*\n {2}Set: servo on, target reached, positive limit\n/],
    [['status', '0x10801'], /no known meaning: 0x10800/],
    [['0x04020192'], /^Device type 0x04020192: ServoA2\n.*\n$/],
    [['startTrMove'], /I16 _DMC_01_start_tr_move\(U16 CardNo, U16 NodeID, U16 SlotID, I32 Dist/],
    [['20'], /Drive alarm AL014[^]*Status word 0x0014/],
  ])('%j', async (words, expected) => {
    expect((await dmc(['explain', ...words])).stdout).toMatch(expected);
  });

  it('knows every function, code, alarm and device of the spec', () => {
    const names = [
      ...Object.keys(FUNCTIONS),
      ...ERRORS.map(({ c }) => c),
      ...[...ALARMS, ...DEVICES].map(({ name }) => name),
    ];
    expect(names.filter((name) => meaningsOf(name).length === 0)).toEqual([]);
  });

  it('fails on what it does not know, and suggests names', async () => {
    const { code, stderr } = await dmc(['explain', 'tr_move']);
    expect(code).toBe(1);
    expect(stderr).toContain('_DMC_01_start_tr_move_xy');
    expect((await dmc(['explain', 'device', '14'])).code).toBe(1);
  });
});
