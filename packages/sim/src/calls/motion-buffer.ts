/** The motion buffer: coordinate systems, and queues of segments that run with look-ahead. */
import { CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { submit } from '../axis/buffer.js';
import { Startup, type Card } from '../card/card.js';
import { DigitalModule } from '../devices/digital-module.js';
import { CoordinateSystem, rate } from '../motion-buffer/coordinate-system.js';
import type { Action } from '../motion-buffer/queue.js';
import { refuse, topSpeed } from '../refusal.js';
import { addScaled, Embedded, Line, type Path, type Point } from '../trajectory/paths.js';
import { rampAtRate } from '../trajectory/planning.js';
import { arcByAngle, arcByRadius, arcToPoint } from '../trajectory/shapes.js';
import type { Behaviour, Handler } from './targets.js';

const TABLES = 7;
const WORDS_IN_IO_SET = 4;

type Numbers = Uint16Array | Int32Array;
/** The last arguments of every segment. */
type Tail = [
  speed: number,
  endSpeed: number,
  acceleration: number,
  absolute: number,
  queue: number,
];

const first = (count: number, numbers: Numbers): number[] => [...numbers.subarray(0, count)];
const yes = (flag: number): boolean => (flag > 1 ? refuse(ErrorCode.ControlValue) : flag === 1);
const isClockwise = (direction: number): boolean => !yes(direction & 0xffff);

function onSystem<Args extends unknown[]>(
  act: (system: CoordinateSystem, card: Card, ...args: Args) => void,
): Handler<[number, number, ...Args]> {
  return (call, id, table, ...args) => {
    const card = call.card(id, Startup.RingUp);
    act(card.coordinateSystems.get(table) ?? refuse(ErrorCode.ControlValue), card, ...args);
  };
}

/** The axis of a node. The motion buffer knows no slots. */
function axisAt(card: Card, node: number): Axis {
  const { axes } = card.scannedDevice(node) ?? refuse(ErrorCode.NodeId);
  return axes.length === 1 ? axes[0]! : refuse(ErrorCode.ControlValue);
}

/** Queues a path of the axes at some places of the system's list. `place` turns an end into counters. */
function addPath(
  system: CoordinateSystem,
  places: readonly number[],
  [speed, endSpeed, acceleration, absolute, queue]: Tail,
  shape: (start: Point, place: (end: Numbers) => Point) => Path,
): void {
  const known = places.filter((place) => place < system.axes.length);
  if (new Set(known).size < places.length) refuse(ErrorCode.AxisNumber);
  const pick = (point: Point): Point => places.map((place) => point[place]!);
  const pathFrom = (start: Point): Path => {
    const zero = pick(yes(absolute) ? system.origin : start);
    const path = shape(pick(start), (end) => addScaled(zero, first(places.length, end), 1));
    return new Embedded(path, places, start);
  };
  system.addSegment(queue, pathFrom, speed, endSpeed, acceleration);
}

function delay(ms: number): Action {
  if (!(ms >= 0 && ms < Infinity)) refuse(ErrorCode.ControlValue);
  let until: number | undefined;
  return { waits: true, poll: (now) => now >= (until ??= now + ms) };
}

function switchOutputs(card: Card, count: number, sets: Uint16Array): Action {
  const { portBits } = CONSTANTS;
  const switches = Array.from({ length: count }, (_, i) => {
    const [node = 0, slot = 0, bit = 0, on] = sets.subarray(i * WORDS_IN_IO_SET);
    const module = card.scannedDevice(node) ?? refuse(ErrorCode.NodeId);
    if (!(module instanceof DigitalModule)) refuse(ErrorCode.ControlValue);
    if (!module.hasSlot(slot)) refuse(ErrorCode.SlotId);
    const port = Math.floor(bit / portBits);
    if (!module.outputs.has(port)) refuse(ErrorCode.ModulePort);
    return () => module.linked && module.setOutput(port, bit % portBits, on !== 0);
  });
  return {
    waits: false,
    poll: () => {
      for (const apply of switches) apply();
      return true;
    },
  };
}

function moveOutside(axis: Axis, send: () => void, waits: boolean): Action {
  let sent = false;
  return {
    waits,
    poll: () => {
      if (!sent) send();
      sent = true;
      return !waits || axis.idle;
    },
  };
}

export const MOTION_BUFFER_CALLS = {
  _DMC_01_MotionBuf_Set_Crd_Parameters: (
    call,
    id,
    table,
    count,
    nodes,
    speed,
    acceleration,
    ...rest
  ) => {
    const [, , hasOrigin, origin] = rest;
    const card = call.card(id, Startup.RingUp);
    if (table >= TABLES) refuse(ErrorCode.ControlValue);
    if (count < 1 || count > CONSTANTS.maxAxes) refuse(ErrorCode.AxisRange);
    const axes = first(count, nodes).map((node) => axisAt(card, node));
    if (new Set(axes).size < count) refuse(ErrorCode.AxisNumber);
    if (card.coordinateSystems.get(table)?.run) refuse(ErrorCode.MotionBusy);
    const zero = hasOrigin ? first(count, origin) : axes.map(() => 0);
    card.coordinateSystems.set(
      table,
      new CoordinateSystem(axes, topSpeed(speed), rate(acceleration), zero),
    );
  },
  _DMC_01_MotionBuf_Set_LookAhead_Parameters: onSystem((system, _, cornerSpeed, ...rest) => {
    const [, , , queue] = rest;
    system.queue(queue).cornerSpeed = cornerSpeed >= 0 ? cornerSpeed : refuse(ErrorCode.SpeedZero);
  }),
  _DMC_01_MotionBuf_Set_Stop_Deceleration: onSystem((system, _, smooth, abrupt) => {
    system.stopRates = [rate(smooth), rate(abrupt)];
  }),
  _DMC_01_MotionBuf_Get_Stop_Deceleration: onSystem((system, _, smooth, abrupt) => {
    [smooth[0], abrupt[0]] = system.stopRates;
  }),

  _DMC_01_MotionBuf_Line_MultiAxis: onSystem((system, _, end, ...tail) => {
    const { axes } = system;
    if (end.length < axes.length)
      throw new RangeError(
        `TargetPosition has ${end.length} elements, but the library uses ${axes.length}.`,
      );
    addPath(system, [...axes.keys()], tail, (start, place) => new Line(start, place(end)));
  }),
  _DMC_01_MotionBuf_Arc_Radius: onSystem(
    (system, { traits }, places, end, radius, sense, ...tail) =>
      addPath(system, first(2, places), tail, (start, place) =>
        arcByRadius(start, place(end), radius, isClockwise(sense), traits.arcTolerance),
      ),
  ),
  _DMC_01_MotionBuf_Arc_CenterPos: onSystem(
    (system, { traits }, places, end, offset, sense, ...tail) =>
      addPath(system, first(2, places), tail, (start, place) => {
        const centre = addScaled(first(2, offset), start, 1);
        return arcToPoint(start, centre, place(end), isClockwise(sense), traits.arcTolerance);
      }),
  ),
  _DMC_01_MotionBuf_Helix: onSystem((system, _, places, offset, depth, pitch, sense, ...tail) => {
    if (pitch === 0) refuse(ErrorCode.PitchZero);
    const angle = (isClockwise(sense) ? 360 : -360) * Math.abs(depth / pitch);
    addPath(system, first(3, places), tail, (start) =>
      arcByAngle(start, addScaled(first(2, offset), start, 1), angle, depth),
    );
  }),

  _DMC_01_MotionBuf_Delay: onSystem((system, _, ms, queue) => system.addAction(queue, delay(ms))),
  _DMC_01_MotionBuf_IOControl: onSystem((system, card, count, sets, queue) =>
    system.addAction(queue, switchOutputs(card, count, sets)),
  ),
  _DMC_01_MotionBuf_BufMove: onSystem(
    (system, card, node, target, speed, acceleration, ...rest) => {
      const [absolute, waits, queue] = [yes(rest[0]), yes(rest[1]), rest[2]];
      const axis = axisAt(card, node);
      if (system.axes.includes(axis)) refuse(ErrorCode.AxisNumber);
      const ramp = rampAtRate(0, topSpeed(speed), 0, rate(acceleration));
      const shape = (start: Point): Path => new Line(start, [target + (absolute ? 0 : start[0]!)]);
      const send = (): void => submit({ axes: [axis], kind: 'plain', ramp, shape });
      system.addAction(queue, moveOutside(axis, send, waits));
    },
  ),
  _DMC_01_MotionBuf_SetUserSegNum: onSystem((system, _, label, queue) => {
    system.queue(queue).nextLabel = label;
  }),

  _DMC_01_MotionBuf_Start: onSystem((system, _, queue) => system.start(queue)),
  _DMC_01_MotionBuf_Stop: onSystem((system, _, queue, mode) => system.stop(queue, mode)),
  _DMC_01_MotionBuf_Clear_Buffer: onSystem((system, _, queue) => system.clear(queue)),

  _DMC_01_MotionBuf_Get_Position: onSystem(({ axes, origin }, _, inSystem, counters) =>
    axes.forEach(({ report }, i) => {
      inSystem[i] = report.command - origin[i]!;
      counters[i] = report.command;
    }),
  ),
  _DMC_01_MotionBuf_Get_Velocity: onSystem((system, _, speed) => {
    speed[0] = Math.round(system.run?.speed ?? 0);
  }),
  _DMC_01_MotionBuf_Get_Motion_Status: onSystem((system, _, running, finished, queue) => {
    running[0] = Number(system.isRunning(queue));
    finished[0] = system.queue(queue).finished;
  }),
  _DMC_01_MotionBuf_GetUserSegNum: onSystem((system, _, label, queue) => {
    label[0] = system.queue(queue).label;
  }),
  _DMC_01_MotionBuf_Get_Remain_Buffer_Size: onSystem((system, _, room, queue) => {
    room[0] = system.queue(queue).room;
  }),
} satisfies Partial<Behaviour>;
