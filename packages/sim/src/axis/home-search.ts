import { HomeMethod } from '@pci-dmc/ffi';
import { planMove } from '../trajectory/planning.js';
import { Profile } from '../trajectory/profile.js';
import { approach, CYCLES_PER_SECOND } from '../units.js';
import { limitAhead, type Switches } from './switches.js';

type Sign = 1 | -1;

interface Method {
  readonly sensor: keyof Switches;
  /** The way to set off when the switch is not pressed. */
  readonly setOff: Sign;
  /** Which end of the switch is home: -1 the lower, 1 the upper. */
  readonly edge: Sign;
  /** The side of that end on which home lies, and on which the index pulse is sought. */
  readonly side: Sign;
  /** A limit switch turns the search round once, instead of failing it. */
  readonly turns?: true;
}

// CiA 402 methods 1 to 14. Adding 16 gives the same search without the index pulse.
const METHODS: readonly Method[] = [
  { sensor: 'negativeLimit', setOff: -1, edge: 1, side: 1 },
  { sensor: 'positiveLimit', setOff: 1, edge: -1, side: -1 },
  { sensor: 'home', setOff: 1, edge: -1, side: -1 },
  { sensor: 'home', setOff: 1, edge: -1, side: 1 },
  { sensor: 'home', setOff: -1, edge: 1, side: 1 },
  { sensor: 'home', setOff: -1, edge: 1, side: -1 },
  { sensor: 'home', setOff: 1, edge: -1, side: -1, turns: true },
  { sensor: 'home', setOff: 1, edge: -1, side: 1, turns: true },
  { sensor: 'home', setOff: 1, edge: 1, side: -1, turns: true },
  { sensor: 'home', setOff: 1, edge: 1, side: 1, turns: true },
  { sensor: 'home', setOff: -1, edge: 1, side: 1, turns: true },
  { sensor: 'home', setOff: -1, edge: 1, side: -1, turns: true },
  { sensor: 'home', setOff: -1, edge: -1, side: 1, turns: true },
  { sensor: 'home', setOff: -1, edge: -1, side: -1, turns: true },
];
const WITHOUT_INDEX = 16;

const methodOf = (number: number): Method | undefined =>
  METHODS[number > WITHOUT_INDEX ? number - WITHOUT_INDEX - 1 : number - 1];

/** Speeds are in pulses per second. */
export interface HomeRequest {
  readonly method: HomeMethod;
  readonly lowSpeed: number;
  readonly highSpeed: number;
  readonly rampTime: number;
  /** Index pulses lie at the multiples of this. */
  readonly indexSpacing: number;
}

/** Seeks a switch at high speed, brakes, then creeps to the home position. */
export class HomeSearch {
  state: 'seeking' | 'creeping' | 'found' | 'failed' = 'seeking';
  private speed = 0;
  private direction = 0;
  private wantPressed = true;
  private mayTurn = false;
  private readonly method: Method | undefined;
  private creep = new Profile([]);
  private creepFrom = 0;
  private creepCycles = 0;
  private creepSign = 1;
  private home = 0;

  constructor(
    public position: number,
    private readonly switches: Switches,
    private readonly request: HomeRequest,
  ) {
    const method = (this.method = methodOf(request.method));
    if (method) {
      this.wantPressed = !switches[method.sensor].pressedAt(position);
      this.direction = this.wantPressed ? method.setOff : method.edge;
      this.mayTurn = method.turns === true && this.wantPressed;
    } else if (request.method === HomeMethod.CurrentPosition) {
      this.creepTo(Math.round(position));
    } else {
      const side = request.method === HomeMethod.NextIndexPositive ? 1 : -1;
      this.creepTo(this.indexBeyond(position, side));
    }
  }

  /** Simulates one cycle. */
  step(): void {
    if (this.state === 'creeping') this.stepCreep();
    else if (this.state === 'seeking' && this.method) this.stepSeek(this.method);
  }

  private stepSeek(method: Method): void {
    const { highSpeed, rampTime } = this.request;
    const { direction, position: from } = this;
    const most = highSpeed / (rampTime * CYCLES_PER_SECOND);
    this.speed = approach(this.speed, direction * highSpeed, most);
    this.position += this.speed / CYCLES_PER_SECOND;
    if (this.speed * direction <= 0) return;

    const sensor = this.switches[method.sensor];
    let edge = sensor.find(this.wantPressed, from, this.position);
    if (!Number.isNaN(edge) && this.wantPressed && direction === method.edge) {
      // This is the near end of the switch, and home is at the far end.
      this.wantPressed = this.mayTurn = false;
      edge = sensor.find(false, from, this.position);
    }
    if (!Number.isNaN(edge)) {
      const usesIndex = this.request.method < WITHOUT_INDEX;
      const beside = Math.round(edge + method.side / 2);
      this.creepTo(usesIndex ? this.indexBeyond(edge, method.side) : beside);
    } else if (limitAhead(this.switches, direction).pressedAt(this.position)) {
      if (!this.mayTurn) this.state = 'failed';
      this.direction = -direction;
      this.mayTurn = false;
    }
  }

  private indexBeyond(position: number, side: Sign): number {
    const { indexSpacing } = this.request;
    return Math.round(side * (Math.floor((side * position) / indexSpacing) + 1) * indexSpacing);
  }

  private creepTo(home: number): void {
    const { lowSpeed, highSpeed, rampTime } = this.request;
    const brakeTime = (rampTime * Math.abs(this.speed)) / highSpeed;
    const distance = home - (this.position + (this.speed * brakeTime) / 2);
    const time = (rampTime * lowSpeed) / Math.max(lowSpeed, highSpeed);
    const ramp = { start: 0, top: lowSpeed, end: 0, accelTime: time, decelTime: time };
    this.creepSign = distance < 0 ? -1 : 1;
    this.creep = new Profile([
      { seconds: brakeTime, from: this.speed * this.creepSign, to: 0, sCurve: false },
      ...planMove(Math.abs(distance), { ...ramp, sCurve: false }),
    ]);
    this.creepFrom = this.position;
    this.home = home;
    this.state = 'creeping';
  }

  private stepCreep(): void {
    const { creep, creepSign, position: from } = this;
    creep.time = ++this.creepCycles / CYCLES_PER_SECOND;
    creep.seek();
    this.position = creep.phase ? this.creepFrom + creepSign * creep.distance : this.home;
    const forwards = (this.position - from) * creepSign > 0;
    if (forwards && limitAhead(this.switches, creepSign).pressedAt(this.position)) {
      this.state = 'failed';
    } else if (!creep.phase) {
      this.state = 'found';
    }
  }
}
