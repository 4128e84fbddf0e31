/** The Python of specs other than today's. */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { emit } from '../../../codegen/src/emitters/python/index.js';
import { memberName } from '../../../codegen/src/emitters/python/names.js';
import type { Model } from '../../../codegen/src/model/model.js';
import { readSpecFiles } from '../../../codegen/src/spec/files.js';
import { loadModel } from '../../../codegen/src/model/load.js';
import { REPOSITORY, TOY } from '../../../codegen/test/toy.js';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildProbe } from '../../../test/native/libraries.js';
import { hasPython, outputOf, PACKAGE, python } from './python.js';

/** Runs code beside a copy of the package that was generated from the model. */
async function runOn(model: Model, code: string, ...args: string[]): Promise<unknown> {
  const cwd = mkdtempSync(join(tmpdir(), 'pci-dmc-generated-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const source = join(PACKAGE, 'src');
  const filter = (path: string) =>
    !/^pci_dmc[\\/]generated|__pycache__/.test(relative(source, path));
  cpSync(source, cwd, { recursive: true, filter });
  for (const { path, content } of await emit(model)) {
    const file = join(cwd, relative(source, join(REPOSITORY, path)));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return JSON.parse(outputOf(python(['-W', 'error', '-c', code, ...args], { cwd })));
}

const PRINT_STRINGS = `
import ast, json, pathlib
trees = [ast.parse(it.read_bytes()) for it in pathlib.Path("pci_dmc/generated").rglob("*.py*")]
nodes = [it for tree in trees for it in ast.walk(tree) if isinstance(it, ast.Constant)]
print(json.dumps([" ".join(str(it.value).split()) for it in nodes]))`;

const USE_FORMER_NAMES = `
import json, sys, warnings, pci_dmc
from probe import Probe
probe, axis = Probe(sys.argv[1]), pci_dmc.Address(0, 1)
probe.api.put_position(axis, position=1)
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    probe.api.set_position(axis, position=2)
probe.driver._DMC_01_set_position(0, 1, 0, 3)
print(json.dumps({
    "calls": [[it["symbol"], it["args"][-1]] for it in probe.take_calls()],
    "warnings": [[it.category.__name__, str(it.message), it.filename] for it in caught],
    "missing": [it for it in probe.driver.missing_functions() if "t_position" in it],
    "member": pci_dmc.Curve.STRAIGHT.name,
}))`;

describe.skipIf(!hasPython())('the Python generator', () => {
  it("keeps the spec's text as text", async () => {
    const toy = loadModel(readSpecFiles(TOY));
    const strings = ((await runOn(toy, PRINT_STRINGS)) as string[]).join('\n');
    const texts = [
      ...[...toy.functions, ...toy.enums.flatMap(({ members }) => members)].map((it) => it.summary),
      ...toy.functions.flatMap(({ inputs }) => inputs.flatMap(({ doc }) => doc ?? [])),
      ...toy.errors.members.flatMap(({ remedy }) => remedy ?? []),
      ...toy.constants.map(({ value }) => String(value)),
    ];
    expect(texts.join()).toContain('"""');
    expect(texts.filter((text) => !strings.includes(text))).toEqual([]);
  });

  it.skipIf(!hasCompiler())('keeps former names working, also with an older library', async () => {
    const model = loadModel(readSpecFiles(REPOSITORY));
    Object.assign(
      model.functions.find(({ name }) => name === 'setPosition')!,
      {
        symbol: '_DMC_01_put_position',
        pythonName: 'put_position',
        formerly: ['_DMC_01_set_position'],
        formerPythonNames: ['set_position'],
      },
    );
    const curve = model.enums.find(({ name }) => name === 'Curve')!;
    Object.assign(curve.members[0]!, { formerly: ['Straight'] });
    expect(await runOn(model, USE_FORMER_NAMES, buildProbe())).toEqual({
      calls: [1, 2, 3].map((position) => ['_DMC_01_set_position', position]),
      warnings: [['DeprecationWarning', 'set_position is now put_position.', '<string>']],
      missing: [],
      member: 'TRAPEZOID',
    });
  });
});

it.each([
  ['ServoOnFirst', 'SERVO_ON_FIRST'],
  ['SCurve', 'S_CURVE'],
  ['ServoA2R', 'SERVO_A2R'],
  ['RM04PIMode1', 'RM04PI_MODE_1'],
  ['Volts0To10', 'VOLTS_0_TO_10'],
])('names the member %s %s in Python', (name, expected) => {
  expect(memberName(name)).toBe(expected);
});
