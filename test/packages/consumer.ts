/** A user's project outside the checkout, and the programs that it runs. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, inject } from 'vitest';
import { buildStandInCard } from '../native/libraries.js';
import { pathWith, PNPM, run, tool } from './commands.js';

/** What each file of programs/ must print. */
export const RESULTS = {
  ffi: { cards: 1, type: 'ServoA2' },
  core: { position: 2.5, pulses: 2500, refusedByArgumentError: true },
  streams: { simulated: 5000, native: 700, sampledWhileBlocked: true },
  gcode: { feedLength: 5, end: [3, 4], refusedLine: 2 },
  host: { command: 2500, refused: 'control-taken' },
};
export type Program = keyof typeof RESULTS;

export function createProject(parent: string, manifest = {}): string {
  const folder = mkdtempSync(join(parent, 'project with spaces-'));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'consumer', private: true, ...manifest }),
  );
  return folder;
}

export function npmInstall(folder: string, specs: readonly string[]): Promise<string> {
  return run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);
}

/** pnpm takes the packages that the program imports, and finds their siblings through overrides. */
export async function installPacked(
  parent: string,
  manager: 'npm' | 'pnpm',
  { direct, indirect, others }: Record<'direct' | 'indirect' | 'others', readonly string[]>,
): Promise<string> {
  const tarballs = inject('tarballs');
  const all = [...direct, ...indirect];
  const overrides = Object.fromEntries(
    all.map((name) => [`@pci-dmc/${name}`, `file:${tarballs[name]}`]),
  );
  const folder = createProject(parent, manager === 'pnpm' ? { pnpm: { overrides } } : {});
  const specs = [...(manager === 'npm' ? all : direct).map((name) => tarballs[name]!), ...others];
  if (manager === 'npm') await npmInstall(folder, specs);
  else await run(folder, [...PNPM, 'add', '--prefer-offline', ...specs]);
  return folder;
}

export function sourceOf(program: Program): string {
  return readFileSync(new URL(`./programs/${program}.ts`, import.meta.url), 'utf8');
}

export async function expectResult(folder: string, file: string, program: Program): Promise<void> {
  for (const node of inject('nodes')) {
    const output = await run(folder, [node, file], { PCI_DMC_LIBRARY: buildStandInCard() });
    expect(JSON.parse(output), node).toEqual(RESULTS[program]);
  }
}

/**
 * Compiles programs strictly, declarations included, as ES modules and as CommonJS, and runs both.
 * The types must do with Node's types alone, and with the DOM's alone.
 */
export async function expectProgramsToWork(
  folder: string,
  programs: readonly Program[],
  { scope = '@pci-dmc', nodeTypes = true },
): Promise<void> {
  const files = programs.flatMap((program) => [`${program}.mts`, `${program}.cts`]);
  for (const [i, file] of files.entries())
    writeFileSync(join(folder, file), sourceOf(programs[i >> 1]!).replaceAll('@pci-dmc', scope));
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    target: 'es2022',
    module: 'nodenext',
    lib: nodeTypes ? ['es2022'] : ['es2022', 'dom'],
    types: nodeTypes ? ['node'] : [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  await run(folder, [tool('tsc')]);
  for (const program of programs) {
    await expectResult(folder, `${program}.mjs`, program);
    expect(readFileSync(join(folder, `${program}.cjs`), 'utf8')).toContain(`require("${scope}/`);
    if (process.features.require_module) await expectResult(folder, `${program}.cjs`, program);
  }
}

export async function expectDropInToBuild(folder: string): Promise<void> {
  const built = await run(folder, [join(folder, 'node_modules/.bin/dmc-drop-in'), 'linux']);
  expect(readFileSync(built.trim()).includes('_DMC_01_open')).toBe(true);
}

async function expectPanelToBeServed(dmc: string, PATH: string): Promise<void> {
  const host = spawn(dmc, ['--sim', 'serve', '--panel', '--json', '--until-stdin-ends'], {
    env: { ...process.env, PATH },
  });
  try {
    const [line] = await once(createInterface(host.stdout), 'line');
    const { panel } = JSON.parse(line);
    for (const url of [panel, `${panel}panel-page.js`]) expect((await fetch(url)).status).toBe(200);
  } finally {
    host.stdin.end();
    await once(host, 'close');
  }
}

async function expectDemoToWorkOn(node: string, folder: string): Promise<void> {
  const PATH = pathWith(node);
  const dmc = join(folder, 'node_modules/.bin/dmc');
  expect(await run(folder, [dmc, '--version'], { PATH })).toMatch(/^\d+\.\d+\.\d+/);
  expect(await run(folder, [dmc, 'demo'], { PATH })).toMatch(
    /Drawing[^]*Arrived: x = (25\.00|24\.99)/,
  );
  expect(/Includes uPlot/i.test(readFileSync(join(folder, 'dmc-demo.html'), 'utf8'))).toBe(true);
  await expectPanelToBeServed(dmc, PATH);
  const record = [
    'record',
    '1',
    '--library',
    buildStandInCard(),
    '-o',
    'run.csv',
    '--force',
    '--duration',
    '1',
    '--json',
  ];
  const { source, rows, missed } = JSON.parse(await run(folder, [dmc, ...record], { PATH }));
  expect([source, rows + missed]).toEqual(['hardware', 1000]);
}

export async function expectDemoToWork(folder: string): Promise<void> {
  for (const node of inject('nodes')) await expectDemoToWorkOn(node, folder);
}
