import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { hasCompiler } from '../../../test/native/compile.js';
import { hasPython, PYTHON } from '../../py-stub-docs/test/python.js';
import { MACHINE_PROGRAM_PRINTS } from './machine-program.js';
import { buildRelease, hasRelease, RELEASED } from './released.js';
import {
  MACHINE,
  OUTPUTS,
  start,
  startHost,
  startProgram,
  until,
  warningsOf,
  X,
  Y,
} from './rig.js';

const folder = scratchFolder();
const [VALVE, BRAKE] = [3, 4];
const LIMITS = { pulsesPerUnit: 1000, velocity: 10, maxAcceleration: 200 };
/** Only the client knows it. */
const machine = {
  ...MACHINE,
  axes: [
    { ...MACHINE.axes[0], ...LIMITS },
    { name: 'y', ...Y, ...LIMITS },
  ],
};

const PYTHON_PROGRAM = `
import sys, pci_dmc
x = pci_dmc.Address(card=0, node=1)
with pci_dmc.connect(name=sys.argv[1]) as driver:
    api = pci_dmc.Api(driver)
    api.ipo_set_svon(x, on=True)
    def move():
        api.start_tr_move(x, distance=10**6, start_velocity=0, max_velocity=1000, accel_time=0.01, decel_time=0.01)
    move()
    print(pci_dmc.__file__, flush=True)
    input()
    try:
        move()
    except pci_dmc.DmcError as error:
        print(int(error.code), api.get_command(x))`;

describe.skipIf(process.platform !== 'linux' || !hasRelease())(
  'clients of the last release',
  () => {
    beforeAll(buildRelease);

    async function play(scene: string) {
      const rig = await startHost({ time: 'real' });
      const run = (what: string) =>
        startProgram(
          'released-client.mjs',
          RELEASED.typescript,
          what,
          rig.host.name,
          JSON.stringify(machine),
        );
      const output = (bit: number) => rig.sim.digital(OUTPUTS).output(bit);
      return { ...rig, ...run(scene), run, output, warnings: warningsOf(rig.system) };
    }

    it('home, move and play paths in TypeScript, and share what lasts with the host', async () => {
      const { system, line, ended, run, output, warnings } = await play('work');
      expect(await line()).toBe('3 3 true');
      expect(await ended).toEqual({ status: 0, stderr: '' });
      const [x] = system.axes;
      expect([x.homed, x.softLimits, output(VALVE)]).toEqual([
        true,
        { min: -1000, max: 4000 },
        false,
      ]);
      const watcher = run('watch');
      expect(await watcher.line()).toBe('true -1 4 3');
      expect(await watcher.ended).toEqual({ status: 0, stderr: '' });
      await x.disable();
      expect([output(BRAKE), warnings]).toEqual([false, []]);
    });

    it("take the host's machine, without the keys that they would refuse", async () => {
      const ofHost = {
        ...machine,
        inputs: [{ name: 'door', card: 0, node: 5, bit: 0 }],
        outputs: machine.outputs.with(0, { ...machine.outputs[0], whenPaused: false, delayMs: 5 }),
        interlocks: [{ input: 'door', action: 'pause' }],
      };
      const { host, join } = await startHost({ time: 'real', machine: ofHost });
      const { line } = startProgram(
        'released-client.mjs',
        RELEASED.typescript,
        'names',
        host.name,
        'null',
      );
      expect(await line()).toBe('1000 false');
      expect((await join({ role: 'watch' })).host.machine.interlocks).toEqual(ofHost.interlocks);
    });

    it.each(['pause', 'stop', 'emergencyStop'])(
      "are told of the host's %s in a dwell",
      async (how) => {
        const { system, line, output } = await play('dwell');
        expect(await line()).toBe('dwelling');
        const stopped = system[how]();
        expect(output(VALVE)).toBe(how !== 'emergencyStop');
        await stopped;
        expect(await line()).toMatch(new RegExp(`^interrupted: .*system.${how} was called`));
        expect(system.axes[0].command).toBe(0);
      },
    );

    it('have their table ramped down by a pause, and start nothing under it', async () => {
      const { system, line, callsOf } = await play('table');
      await until(() => system.axes[0].command > 1000);
      await system.pause();
      expect(await line()).toMatch(/^interrupted: /);
      expect(await line()).toContain('132');
      const [x, y] = system.axes.map(({ command }) => command);
      expect(Math.abs(4 * x - 3 * y) / 5).toBeLessThan(2);
      expect(callsOf('emg_stop')).toEqual([]);
    });

    it('leave nothing moving and their safe values written when they die', async () => {
      const { sim, system, child, output } = await play('table');
      await until(() => system.axes[0].command > 1000);
      child.kill('SIGKILL');
      await until(() => !sim.axis(X).moving && !output(VALVE));
    });

    it.skipIf(!hasPython())('move in Python, and are stopped and refused by a pause', async () => {
      const { system, host } = await startHost({ time: 'real' });
      const env = { PYTHONPATH: RELEASED.python };
      const { child, line } = start(PYTHON, ['-c', PYTHON_PROGRAM, host.name], env);
      expect(await line()).toContain(RELEASED.python);
      await until(() => system.axes[0].command > 0);
      await system.pause();
      child.stdin.write('\n');
      expect(await line()).toBe(`132 ${system.axes[0].command}`);
    });

    it.skipIf(!hasCompiler())('run a C program on the drop-in', async () => {
      const { host } = await startHost({ time: 'real' });
      const [library, program] = ['libPCI_DMC.so', 'machine'].map((name) => join(folder, name));
      const shared = readdirSync(RELEASED.dropInSources).filter((name) =>
        /(?<!windows|wine)\.c$/.test(name),
      );
      const options = { cwd: RELEASED.dropInSources };
      execFileSync(
        'cc',
        ['-shared', '-fPIC', '-pthread', 'generated/exports.c', ...shared, '-o', library],
        options,
      );
      execFileSync('cc', [RELEASED.cProgram, library, '-pthread', '-o', program]);
      const { line, ended } = start(program, [], { PCI_DMC_HOST: host.name });
      for (const expected of MACHINE_PROGRAM_PRINTS) expect(await line()).toBe(expected);
      expect((await ended).status).toBe(0);
    });
  },
);
