import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const PROGRAM = fileURLToPath(new URL('securing.mjs', import.meta.url));
const [BRAKE_ALONE, NOTHING] = [0b10, 0];

it.each(['exitInHandler', 'throws'])(
  'on %s the valve shuts, the whole ramp runs, and the brake holds before the servo goes off',
  (ending) => {
    const { stdout } = spawnSync(process.execPath, [PROGRAM, ending], { encoding: 'utf8' });
    const calls = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const [braking, servoOff] = calls.slice(-2);
    expect(calls[0]).toMatchObject({
      name: 'set_rm_output_value',
      value: BRAKE_ALONE,
      moving: true,
    });
    expect(calls.map(({ name }) => name)).not.toContain('emg_stop');
    expect(braking).toMatchObject({ name: 'set_rm_output_value', value: NOTHING, moving: false });
    expect(servoOff).toMatchObject({ name: 'ipo_set_svon', value: 0 });
    expect(servoOff.ms - braking.ms).toBeGreaterThanOrEqual(79);
  },
);
