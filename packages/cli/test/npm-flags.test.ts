import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { dmc, DMC } from './workplace.js';

const MOVE = 'move 1 5 --velocity 1000'.split(' ');

describe('a flag that npm took', () => {
  // The variables are those that npm 11 sets.
  it.each([
    ['--sim', { npm_config_sim: 'true' }, MOVE],
    ['--sim', { NPM_CONFIG_SIM: 'true' }, MOVE],
    ['-m', { npm_config_message: 'machine.yaml' }, ['--sim', ...MOVE]],
    ['--machine', { npm_config_machine: 'true' }, ['machine.yaml', '--sim', ...MOVE]],
    ['--library', { npm_config_library: 'other.dll' }, MOVE],
    ['--json', { npm_config_json: 'true' }, ['--sim', 'status']],
    ['--relative', { npm_config_relative: 'true' }, ['--sim', ...MOVE]],
    ['-r', { npm_config_r: 'true' }, ['--sim', ...MOVE]],
    ['--decel-time', { npm_config_decel_time: '1' }, ['--sim', ...MOVE]],
    ['-20', { npm_config_20: 'true' }, ['--sim', ...MOVE]],
  ])('is refused: %s', async (flag, variables, args) => {
    const { code, stderr, calls } = await dmc(args, { variables });
    expect([code, calls]).toEqual([2, []]);
    expect(stderr).toContain(`npm took ${flag} for itself`);
  });

  it("is told from npm's own settings, and from a flag that arrived too", async () => {
    const variables = {
      npm_config_yes: 'true',
      npm_config_home: 'https://example.com',
      npm_config_message: 'Release %s',
      npm_config_force: 'true',
      npm_config_sim: 'true',
    };
    expect((await dmc(['--sim', ...MOVE], { variables })).code).toBe(0);
  });

  it.skipIf(process.platform === 'win32')('is found under npx, and -- keeps it', () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
    writeFileSync(join(cwd, 'package.json'), '{}');
    symlinkSync(DMC, join(cwd, 'node_modules/.bin/dmc'));
    const npx = (line: string) => spawnSync('npx', line.split(' '), { cwd, encoding: 'utf8' });
    expect(npx('--no dmc --sim -m machine.yaml scan')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('npm took --sim and -m'),
    });
    expect(npx('--no -- dmc --sim scan').stdout).toMatch(/^Simulator/);
  });
});
