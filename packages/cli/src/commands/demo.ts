import { resolve } from 'node:path';
import {
  Curve,
  DeviceType,
  HomeMethod,
  type Axis,
  type Machine,
  type Segment,
} from '@pci-dmc/core';
import { observe } from '@pci-dmc/rx';
import type { CardRig } from '@pci-dmc/sim';
import type { Command } from 'commander';
import { audit, combineLatest } from 'rxjs';
import { checkOutput } from '../files/output.js';
import { describePosition } from '../machine/axes.js';
import { planHoming, positionsOf } from '../machine/motions.js';
import { Recorder } from '../machine/recorder.js';
import { pause, type Session } from '../machine/session.js';
import { writePlot } from '../plot/write-plot.js';
import { redrawMs } from '../terminal/progress.js';
import { count } from '../terminal/words.js';
import { addHelp, type Begin } from './definition.js';

const RECORDING = 'dmc-demo.csv';
const PLOT = 'dmc-demo.html';
const PULSES_PER_MM = 10_000;
const [LEFT, RIGHT, BOTTOM, TOP, RADIUS] = [10, 110, 10, 70, 15];
const LINES_PER_CORNER = 249;
const DEVIATION = 0.02;

/** Each slide starts some way from the limit switch that it homes on. */
const RIG: CardRig & Machine['cards'][number] = {
  id: 0,
  nodes: [25, 15].map((startMm, i) => ({
    id: i + 1,
    type: DeviceType.ServoA2,
    position: startMm * PULSES_PER_MM,
    limits: { negative: 0 },
  })),
};

const MACHINE: Machine = {
  name: 'XY table',
  cards: [RIG],
  axes: ['x', 'y'].map((name, i) => ({
    name,
    card: 0,
    node: i + 1,
    unit: 'mm',
    pulsesPerUnit: PULSES_PER_MM,
    velocity: 80,
    accelTime: 0.1,
    maxAcceleration: 1600,
    curve: Curve.SCurve,
    homing: { method: HomeMethod.NegativeLimit, searchRpm: 20, creepRpm: 5 },
  })),
};

/** The rectangle as a CAM program would give it: short lines, printed to a thousandth. */
function outline(): Segment[] {
  const centers = [
    [RIGHT - RADIUS, BOTTOM + RADIUS],
    [RIGHT - RADIUS, TOP - RADIUS],
    [LEFT + RADIUS, TOP - RADIUS],
    [LEFT + RADIUS, BOTTOM + RADIUS],
  ] as const;
  return centers.flatMap(([x, y], corner) =>
    Array.from({ length: LINES_PER_CORNER + 1 }, (_, k): Segment => {
      const angle = ((corner - 1 + k / LINES_PER_CORNER) * Math.PI) / 2;
      const to = [x + RADIUS * Math.cos(angle), y + RADIUS * Math.sin(angle)];
      return { kind: 'line', to: to.map((value) => Number(value.toFixed(3))) };
    }),
  );
}

function gauge(position: number): string {
  const width = 40;
  const at = Math.min(Math.max(Math.round((position / (RIGHT + LEFT)) * width), 0), width);
  return `|${'-'.repeat(at)}#${'-'.repeat(width - at)}|`;
}

/** Shows each axis's `position$` until the motion has ended. */
async function showPositions(
  { terminal }: Session,
  axes: readonly Axis[],
  motion: () => Promise<void>,
): Promise<void> {
  const { clock } = axes[0]!.card.system;
  const periodMs = redrawMs(terminal) / 2;
  const positions$ = combineLatest(axes.map((axis) => observe(axis, { periodMs }).position$));
  // The axes change in the same poll, which should give one picture.
  const subscription = positions$.pipe(audit(() => clock.sleep(1))).subscribe({
    next(positions) {
      const texts = axes.map((axis, i) => `  ${describePosition(axis, positions[i], 9)}`);
      terminal.live(
        terminal.interactive
          ? texts.map((text, i) => `${text}  ${gauge(positions[i]!)}`)
          : [texts.join('')],
      );
    },
    // The motion meets the same fault, and reports it.
    error: () => undefined,
  });
  try {
    await motion();
  } finally {
    subscription.unsubscribe();
  }
  terminal.say(`Arrived: ${axes.map((axis) => describePosition(axis)).join(', ')}`);
}

async function demonstrate(session: Session): Promise<void> {
  const { terminal, signal, source, environment } = session;
  for (const file of [RECORDING, PLOT]) checkOutput(file, true);
  const axes = await session.useMachine(MACHINE, async (system) => {
    const table = system.group(['x', 'y']);
    await planHoming(MACHINE, ['x', 'y'], {}).run(session, system);
    terminal.say('Moving to the start');
    await showPositions(session, table.axes, () =>
      table.moveTo([LEFT + RADIUS, BOTTOM], { signal }),
    );

    const lines = outline();
    terminal.say(
      `Drawing a ${RIGHT - LEFT} x ${TOP - BOTTOM} mm rectangle with ${RADIUS} mm corners, in ${count(lines.length, 'line')}`,
    );
    const signals = ['position', 'velocity', 'followingError'] as const;
    await new Recorder({ file: RECORDING, source, axes: table.axes, signals, periodMs: 1 }).run(
      async () => {
        await showPositions(session, table.axes, () =>
          table.follow(lines, { deviation: DEVIATION, signal }),
        );
        await pause(system, 100, signal);
      },
    );
    return positionsOf(table.axes);
  });
  const request = { recording: RECORDING, output: PLOT, title: 'A rounded rectangle', force: true };
  const { rows, missed } = writePlot(request, environment.assets);
  terminal.report({ axes, recording: resolve(RECORDING), plot: resolve(PLOT), rows, missed }, [
    `Recorded ${count(rows, 'row')} at 1 kHz in ${RECORDING}; ${count(missed, 'period')} missed.`,
    `Open the plot in a browser: ${resolve(PLOT)}`,
  ]);
}

export function addDemo(program: Command, begin: Begin): void {
  const command = program
    .command('demo')
    .description('home a simulated XY table, draw a rounded rectangle, and plot it');
  addHelp(
    command,
    `It always uses the simulator and a machine of its own. It writes ${RECORDING}\nand ${PLOT} in the current folder, over any earlier ones.`,
    ['dmc demo'],
  ).action(() => demonstrate(begin({ sim: true })));
}
