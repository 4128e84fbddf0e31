import { ErrorCode } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { freeServos, nodeAt, startedCard, steps, STEADY, trace } from './fixtures/raw-card.js';

const SPEED = 10_000;
const RATE = 100_000;

/** Table 0 of nodes 1 and 2, with calls for its queue 0. */
function system() {
  const card = startedCard([...freeServos(3), { id: 6, type: 'RM64NT' }]);
  const [x, y, z] = [1, 2, 3].map((node) => card.at(node));
  const buffer = (name, ...args) => card.call(`MotionBuf_${name}`, 0, ...args);
  const status = (name, ...args) => card.try(`MotionBuf_${name}`, 0, ...args);
  buffer('Set_Crd_Parameters', 2, [1, 2], SPEED, RATE, 0, 0, 0, [0, 0]);
  const line = (end, endSpeed = 0) => buffer('Line_MultiAxis', end, SPEED, endSpeed, RATE, 1, 0);
  const lookAhead = (speed) => buffer('Set_LookAhead_Parameters', speed, 0, 0, 0, 0);
  const run = () => (buffer('Start', 0), trace(card, [x, y]));
  return { card, sim: card.sim, x, y, z, buffer, status, line, lookAhead, run };
}

/** How far a point lies from the square of side 4000 whose corners have a radius of 1000. */
const offSquare = ([x, y]) =>
  Math.abs(Math.hypot(...[x - 1000, y - 2000].map((v) => Math.max(0, Math.abs(v) - 1000))) - 1000);

function queueRoundedSquare({ buffer, line, lookAhead }) {
  const tail = [1, SPEED, 0, RATE, 1, 0];
  line([2000, 0]);
  buffer('Arc_Radius', [0, 1], [3000, 1000], 1000, ...tail);
  line([3000, 3000]);
  buffer('Arc_CenterPos', [0, 1], [2000, 4000], [-1000, 0], ...tail);
  line([0, 4000]);
  buffer('Arc_Radius', [0, 1], [-1000, 3000], 1000, ...tail);
  line([-1000, 1000]);
  buffer('Arc_CenterPos', [0, 1], [0, 0], [1000, 0], ...tail);
  lookAhead(SPEED);
}

describe('the motion buffer', () => {
  it('runs a rounded square as one move, once look-ahead is set', () => {
    const rig = system();
    queueRoundedSquare(rig);
    const points = rig.run();
    expect(Math.max(...points.map(offSquare))).toBeLessThan(1);
    expect(points.length - 1).toBe(Math.ceil((8000 + 2000 * Math.PI) / 10 + 100));
    expect([points.at(-1), rig.buffer('Get_Motion_Status', 0)]).toEqual([
      [0, 0],
      [0, 8],
    ]);
  });

  it('brakes over many short segments, within its acceleration', () => {
    const { line, lookAhead, run } = system();
    for (let i = 1; i <= 3000; i++) line([i, 0]);
    lookAhead(SPEED);
    const xs = run().map(([x]) => x);
    const ideal = (t) =>
      t < 100 ? (t * t) / 20 : t < 300 ? 10 * t - 500 : 3000 - (400 - t) ** 2 / 20;
    expect(Math.max(...xs.map((x, t) => Math.abs(x - ideal(t))))).toBeLessThan(0.51);
  });

  it('joins segments at their own end speed without look-ahead', () => {
    const times = [0, SPEED].map((endSpeed) => {
      const { line, run } = system();
      line([2000, 0], endSpeed);
      line([4000, 0], endSpeed);
      return run().length - 1;
    });
    expect(times.map((ms) => Math.round(ms / 5) * 5)).toEqual([600, 500]);
  });

  it.each([
    [0, 200],
    [1, 20],
  ])('stops on the path in mode %i, and goes on from there', (mode, stopMs) => {
    const rig = system();
    queueRoundedSquare(rig);
    rig.buffer('Set_Stop_Deceleration', 50_000, 500_000);
    rig.buffer('Start', 0);
    rig.sim.advance(245);
    rig.buffer('Stop', 0, mode);
    const stop = trace(rig.card, [rig.x, rig.y]);
    expect(Math.abs(stop.length - 1 - stopMs)).toBeLessThanOrEqual(1);
    const rest = rig.run();
    expect(Math.max(...[...stop, ...rest].map(offSquare))).toBeLessThan(1);
    expect(Math.max(...steps(rest).slice(0, 5))).toBeLessThan(2);
    expect(rest.at(-1)).toEqual([0, 0]);
  });

  it('switches outputs on the way without slowing, and waits for a delay', () => {
    const { card, sim, x, buffer, line, lookAhead } = system();
    card.at(6).call('set_rm_output_active', 1);
    line([2005, 0]);
    buffer('IOControl', 2, [6, 0, 0, 1, 6, 0, 63, 1], 0);
    line([4000, 0]);
    buffer('Delay', 50, 0);
    buffer('IOControl', 1, [6, 0, 63, 0], 0);
    lookAhead(SPEED);
    buffer('Start', 0);
    const outputs = sim.digital(nodeAt(6));
    card.until(() => outputs.output(63));
    expect([x.command(), buffer('Get_Velocity')]).toEqual([2010, SPEED]);
    expect(card.until(() => !outputs.output(63))).toBeOneOf([299, 300]);
    expect(outputs.output(0)).toBe(true);
  });

  it.each([
    [0, 100],
    [1, 2000],
  ])('starts an outside move in mode %i', (mode, reached) => {
    const { card, x, z, buffer, line } = system();
    buffer('BufMove', 3, 2000, SPEED, RATE, 0, mode, 0);
    line([1000, 0]);
    buffer('Start', 0);
    card.until(() => x.command() >= 100);
    expect(Math.abs(z.command() - reached)).toBeLessThan(10);
  });

  it('is emptied by a fault, and by an outside move that is refused', () => {
    for (const node of [2, 3]) {
      const { card, sim, x, buffer, line } = system();
      line([2000, 0]);
      buffer('BufMove', 3, 2000, SPEED, RATE, 0, 0, 0);
      line([9000, 0]);
      buffer('Start', 0);
      sim.advance(150);
      card.at(node).machine().raiseAlarm(6);
      x.finish();
      expect(x.command()).toBeLessThanOrEqual(node === 2 ? 1000 : 2000);
      expect(buffer('Get_Remain_Buffer_Size', 0)).toBe(4096);
    }
  });

  it('refuses what would break a run', () => {
    const { card, x, buffer, status, line } = system();
    expect(card.try('MotionBuf_Start', 1, 0)).toBe(ErrorCode.ControlValue);
    expect(status('Arc_Radius', [0, 2], [9, 9], 9, 1, SPEED, 0, RATE, 1, 0)).toBe(
      ErrorCode.AxisNumber,
    );
    expect(status('Arc_Radius', [0, 1], [99, 0], 9, 1, SPEED, 0, RATE, 1, 0)).toBe(
      ErrorCode.ArcRadius,
    );
    for (let i = 1; i <= 4096; i++) line([100 * i, 0]);
    expect(status('Delay', 1, 0)).toBe(ErrorCode.BufferFull);
    x.call('set_command', 5);
    expect(status('Start', 0)).toBe(ErrorCode.Path);
    x.call('set_command', 0);
    buffer('Start', 0);
    const meddling = [
      status('Clear_Buffer', 0),
      status('Start', 1),
      x.try('set_command', 1),
      x.try('start_tr_move', 1, ...STEADY),
    ];
    expect(meddling).toEqual(Array(4).fill(ErrorCode.MotionBusy));
  });
});
