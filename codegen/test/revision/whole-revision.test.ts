/** Plays a revision in a copy of the repository: import, review, generate, and use the result. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasPython, PYTHON } from '../../../packages/py-stub-docs/test/python.js';
import { compileLibrary, hasCompiler } from '../../../test/native/compile.js';
import { generate } from '../../src/generate.js';
import { readSpecFiles } from '../../src/spec/files.js';
import { loadModel } from '../../src/model/load.js';
import { printHeader } from './printing.js';
import { AXIS, ROOT, swap } from './sample-spec.js';
import { scratchRepository } from './scratch.js';

const repository = scratchRepository();
const { root } = repository;
const read = (path) => readFileSync(join(root, path), 'utf8');
const edit = (path, from, to) => repository.write({ [path]: swap(read(path), from, to) });
const append = (path, text) => repository.write({ [path]: read(path) + text });
const modelNow = () => loadModel(readSpecFiles(root));

const [OLD, RENAMED, NEW] = ['get_dio_input', 'get_pin_input', 'get_wear'].map(
  (name) => `_DMC_01_${name}`,
);
const REFERENCE = 'docs/reference/generated';
const PYTHON_CODE = 'packages/py-stub-docs/src/pci_dmc/generated';
const layer = (name) => `packages/${name}/src/generated`;

/** The files of one chapter in each layer, with the text that each must hold. */
function chapterFiles(slug, { raw, typed, python, stream, test }) {
  const module = `ch${slug.replaceAll('-', '_')}`;
  return [
    [`${layer('ffi')}/functions/${slug}.ts`, raw],
    [`${layer('core')}/wrappers/${slug}.ts`, typed],
    [`${layer('rx')}/streams/${slug}.ts`, stream],
    ...['py', 'pyi'].flatMap((ending) => [
      [`${PYTHON_CODE}/functions/${module}.${ending}`, raw],
      [`${PYTHON_CODE}/wrappers/${module}.${ending}`, python],
    ]),
    [`${REFERENCE}/functions/${slug}.md`, raw],
    [`test/conformance/generated/${slug}.test.ts`, test],
  ].filter(([, text]) => text);
}

const inEach = (paths, text) => paths.map((path) => [path, text]);
const C_FILES = ['pci_dmc.h', 'probe.c', 'dispatcher.c'].map(
  (name) => `test/native/generated/${name}`,
);
const RAW_FILES = [...C_FILES, 'test/conformance/generated/forwarding-library.c'];
const HOST_FILES = [
  'packages/py-stub-docs/src/pci_dmc/_host/generated/protocol.py',
  'packages/host/drop-in/generated/exports.c',
  'packages/host/src/generated/protocol.ts',
];
const VALUE_FILES = [
  'packages/ffi/src/enums/generated/enums.ts',
  `${layer('ffi')}/tables.ts`,
  `${PYTHON_CODE}/enums.py`,
];

const EXPECTED = [
  ...chapterFiles('16-counters', {
    raw: NEW,
    typed: 'getWear(',
    python: 'def get_wear(',
    stream: 'getWear$',
    test: 'getWear(',
  }),
  ...inEach([...RAW_FILES, ...HOST_FILES], NEW),
  [`${REFERENCE}/README.md`, `The ${loadModel(readSpecFiles(ROOT)).declared.length + 1} functions`],
  ...chapterFiles('06-bus', {
    raw: RENAMED,
    typed: 'getDioInput(',
    python: 'def get_dio_input(',
    stream: 'getDioInput$',
    test: 'getPinInput(',
  }),
  ...inEach([`${layer('ffi')}/driver.ts`, `${layer('ffi')}/former-symbols.ts`], OLD),
  [`${layer('ffi')}/functions/27-pulse-module.ts`, /c: 'ratio', type: 'U32'/],
  [`${layer('core')}/wrappers/27-pulse-module.ts`, 'U32 ratio'],
  [`${PYTHON_CODE}/wrappers/ch27_pulse_module.py`, /ratio.*(4294967295|U32)/],
  [`${PYTHON_CODE}/functions/ch27_pulse_module.py`, '"ratio": "U32"'],
  [`${REFERENCE}/functions/27-pulse-module.md`, 'U32 ratio'],
  ...inEach(C_FILES, /homing_ratio\(.*uint32_t ratio/),
  ['packages/host/drop-in/generated/protocol.h', '#define'],
  ['docs/protocol/generated/codes.md', NEW],
  ['docs/protocol/objects/generated/objects.md', 'ServoZ9'],
  ...inEach([...VALUE_FILES, `${PYTHON_CODE}/tables.py`, `${REFERENCE}/errors.md`], /Worn_?Out/i),
  ...inEach([...VALUE_FILES, `${REFERENCE}/devices.md`], /Servo_?Z9/i),
  ...inEach([...VALUE_FILES, `${REFERENCE}/monitors.md`], /Bearing_?Heat/i),
];

function deltasNewFiles({ declared }) {
  let header = swap(
    printHeader(declared.filter(({ prototypeFrom }) => prototypeFrom === 'header')),
    `${OLD}(`,
    `${RENAMED}(`,
  );
  header = swap(header, `homing_ratio(${AXIS}, U16 ratio)`, `homing_ratio(${AXIS}, U32 ratio)`);
  return {
    'delta/manual.txt': `16.90 _ DMC_01_get_wear\nFORMAT\nI16 PASCAL ${NEW} (${AXIS}\nU32* wear,)\nPurpose`,
    'delta/library.h': `${header}I16 PASCAL ${NEW}(${AXIS}, U32 *wear);\n`,
    'delta/errors.h': '#define ERR_Worn_out 777 // Replace the bearing\r\n',
  };
}

function review() {
  const counters = 'spec/functions/16-counters.yaml';
  edit(
    counters,
    "'16.90'\n    summary: Not described yet.\n    draft: true",
    "'16.90'\n    summary: Gives the wear.",
  );
  edit(counters, 'name: wear, type: U32*', 'name: wear, type: U32*, dir: out, length: 1');
  edit(
    'spec/errors.yaml',
    'Worn_out, summary: Not described yet.',
    'Worn_out, summary: It is worn out.',
  );
  append(
    'spec/devices.yaml',
    '  - { name: ServoZ9, value: 0x7f020192, kind: servo, summary: A new drive., evidence: manual }\n',
  );
  append(
    'spec/monitors.yaml',
    '  - { name: BearingHeat, value: 120, type: I16, summary: How hot the bearing is., evidence: manual }\n',
  );
  append(
    'spec/examples/16-counters.yaml',
    '\n  - { call: getWear, given: servos, at: 1, returns: 42 }\n',
  );
}

/** What the compiler asks for: behaviour for the new function, and the renamed one's new key. */
function simulate() {
  edit('packages/sim/src/calls/card-io.ts', `${OLD}:`, `${RENAMED}:`);
  edit(
    'packages/sim/src/calls/index.ts',
    '  ...STARTUP_CALLS,',
    `  ${NEW}: (_call, _card, _node, _slot, wear) => void (wear[0] = 42),\n  ...STARTUP_CALLS,`,
  );
}

function runProgram(source) {
  repository.write({ 'delta/program.ts': source });
  return JSON.parse(repository.succeed(process.execPath, [repository.tsx, 'delta/program.ts']));
}

let imported, asDraft, regenerated;

beforeAll(async () => {
  repository.copyProject();
  repository.commit();

  repository.write(deltasNewFiles(modelNow()));
  for (const args of [
    ['manual.txt'],
    ['library.h', '--rename', `${OLD}=${RENAMED}`],
    ['errors.h'],
  ]) {
    const { status, stderr } = repository.command('import', [...args, '--write'], {
      cwd: join(root, 'delta'),
    });
    expect([status, stderr]).toEqual([1, '']);
  }
  imported = repository.changed();
  asDraft = (await generate(modelNow())).filter(({ content }) => /get_wear|getWear/.test(content));

  review();
  expect(repository.command('generate', []).stderr).toBe('');
  regenerated = repository.changed().filter((path) => !path.startsWith('spec/'));
  simulate();
}, 900_000);
afterAll(() => repository.remove());

describe('a whole revision', () => {
  it('is imported into the files concerned, and no others', () => {
    const chapters = ['06-bus', '16-counters', '27-pulse-module'].map(
      (slug) => `spec/functions/${slug}.yaml`,
    );
    expect(imported).toEqual(['spec/errors.yaml', ...chapters]);
  });

  it('binds the new function in ffi only, until its review', () => {
    expect(
      asDraft
        .map(({ path }) => path)
        .filter((path) => !/^(test|docs|packages\/host\/drop-in)\//.test(path)),
    ).toEqual([`${layer('ffi')}/driver.ts`, `${layer('ffi')}/functions/16-counters.ts`]);
  });

  it('reaches every layer, test and page', () => {
    for (const [path, text] of EXPECTED) expect(read(path), path).toMatch(text);
  });

  it('changes no unrelated file', () => {
    // The page of assumptions counts the functions that take a node's address.
    const related = new Set([...EXPECTED.map(([path]) => path), `${REFERENCE}/assumptions.md`]);
    expect(regenerated.toSorted()).toEqual([...related].sort());
  });

  it("leaves Delta's header in agreement, and breaks only the host's earlier clients", () => {
    const { counts } = JSON.parse(
      repository.command('import', ['delta/library.h', '--json']).stdout,
    );
    expect(counts).toMatchObject({ new: 0, changed: 0, confirmed: 0, unreadable: 0 });
    const { packages } = JSON.parse(repository.command('diff', ['HEAD', '--json']).stdout);
    const { host, ...others } = packages;
    expect(host.level).toBe('breaking');
    expect(Object.values(others).map(({ level }) => level)).toEqual(Array(6).fill('additive'));
  });

  it('works on the simulator and in streams, under the old name too', () => {
    const seen = runProgram(`
      import { createApi, DeviceType, MonitorIndex, openSystem } from '@pci-dmc/core';
      import { createStreams } from '@pci-dmc/rx';
      import { createSimulator } from '@pci-dmc/sim';
      const sim = createSimulator({ time: 'fast', cards: [{ id: 0, nodes: [{ id: 1, type: DeviceType.ServoZ9 }] }] });
      const system = await openSystem(sim);
      const [api, streams, axis] = [createApi(sim.driver), createStreams(system), { card: 0, node: 1 }];
      const first = (stream) => new Promise((next) => { const s = stream.subscribe((value) => { next(value); queueMicrotask(() => s.unsubscribe()); }); });
      api.setMonitor(axis, { index: MonitorIndex.BearingHeat });
      const pin = new Uint16Array([9]);
      const seen = {
        device: api.getDevicetype(axis),
        wear: [api.getWear(axis), await first(streams.getWear$(axis))],
        old: [sim.driver.${OLD}(0, pin), pin[0], api.getDioInput(axis), await first(streams.getDioInput$(axis))],
      };
      sim.failCall('${NEW}', 777, { times: 1 });
      try { api.getWear(axis); } catch (error) { seen.error = error.message; }
      await system.close();
      console.log(JSON.stringify(seen));`);
    expect(Object.values(seen.device)).toContain(0x7f020192);
    expect(seen).toMatchObject({
      wear: [42, 42],
      old: [0, 0, false, false],
      error: expect.stringMatching(/worn out.*ERR_Worn_out, 777/),
    });
  });

  it('passes the conformance tests of the new and the renamed function', () => {
    const vitest = [
      join(ROOT, 'node_modules/vitest/vitest.mjs'),
      'run',
      '--reporter=json',
      '--maxWorkers=1',
      '--configLoader=runner',
    ];
    const chosen = ['generated/16-counters', 'generated/06-bus', '-t', 'getWear|getPinInput'];
    const report = JSON.parse(repository.succeed(process.execPath, [...vitest, ...chosen]));
    const passed = report.testResults
      .flatMap((file) => file.assertionResults)
      .filter(({ status }) => status === 'passed');
    expect(passed.map(({ fullName }) => fullName).join()).toMatch(
      /^(?=.*getWear)(?=.*getPinInput)/,
    );
  }, 600_000);

  describe.skipIf(!hasCompiler())('across the C boundary', () => {
    const probe = () => compileLibrary(join(root, 'test/native/generated/probe.c'));
    const CALLS = [
      { symbol: NEW, args: [0, 1, 0, 'out'] },
      { symbol: '_DMC_01_set_rm_04pi_homing_ratio', args: [0, 1, 0, 70000] },
      { symbol: RENAMED, args: [0, 'out'] },
    ];

    it('works from TypeScript', () => {
      const calls = runProgram(`
        import { createRequire } from 'node:module';
        import { createApi } from '@pci-dmc/core';
        import { loadDriver } from '@pci-dmc/ffi';
        const library = ${JSON.stringify(probe())};
        const driver = loadDriver({ library });
        const [api, axis] = [createApi(driver), { card: 0, node: 1 }];
        api.getWear(axis);
        api.setRm04piHomingRatio(axis, { ratio: 70000 });
        driver.${OLD}(0, new Uint16Array(1));
        const koffi = createRequire(new URL('../packages/ffi/package.json', import.meta.url))('koffi');
        console.log(koffi.load(library).func('const char *probe_take_calls()')());`);
      expect(calls).toEqual(CALLS);
    });

    it.skipIf(!hasPython())('works from Python', () => {
      const program = `
import ctypes, sys
from pci_dmc import Address, Api, load_driver
api, axis = Api(load_driver(library=sys.argv[1])), Address(card=0, node=1)
api.get_wear(axis)
api.set_rm_04pi_homing_ratio(axis, ratio=70000)
api.get_dio_input(0)
take = ctypes.CDLL(sys.argv[1]).probe_take_calls
take.restype = ctypes.c_char_p
print(take().decode())`;
      const env = { PYTHONPATH: join(root, 'packages/py-stub-docs/src') };
      expect(JSON.parse(repository.succeed(PYTHON, ['-c', program, probe()], { env }))).toEqual(
        CALLS,
      );
    });
  });
});
