import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));

const PRINTS = {
  'analog.ts': 'Wrote -7.5 V, read -7.50 V.\nWrote 1.25 V, read 1.25 V.\nWrote 9 V, read 9.00 V.',
  'digital-io.ts': 'The part came after 20 thousand pulses.',
  'dispenser/main.ts': 'The door is open.\nThe door is shut.\nPart 1 is done.',
  'first-move.ts': 'Arrived at 50000 pulses.',
  'homing.ts': 'x is home at 0 mm.\ny is home at 0 mm.\nz is home at 100 mm.',
  'inspection/main.ts': 'The door is open.\nBoard 1: 63 pictures.\nBoard 2: 63 pictures.',
  'limit-recovery.ts':
    /positive limit switch is pressed.*\nState: Standstill. On the switch: false./,
  'pick-and-place.ts': 'Placed part 2 at 225, 80.\nPlaced part 3 at 250, 80.',
  'rounded-rectangle.ts': '7 of 8 segments done.\n8 of 8 segments done.\nBack at 10, 0.',
  'testing-your-machine.ts': /pass 1\n. fail 0/,
};

const PROGRAMS = readdirSync(FOLDER).filter((name) => /(?<!\.test)\.ts$/.test(name));

it.each([...PROGRAMS, 'dispenser/main.ts', 'inspection/main.ts'])(
  '%s runs and prints its result',
  (name) => {
    expect(PRINTS).toHaveProperty([name]);
    const output = execFileSync(process.execPath, ['--import', 'tsx', name], {
      cwd: FOLDER,
      encoding: 'utf8',
      timeout: 100_000,
    });
    expect(output).toMatch(PRINTS[name]);
  },
);
