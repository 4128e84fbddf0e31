/** The one gate for raw calls: those of `system.api`, and those that a host gets from its clients. */
import { ErrorCode, errorInfo, FeedOverrideMode, type DriverSymbol } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import { checkStatus } from '../connection/scan.js';
import { orElse } from '../connection/errors.js';
import { ACTIONS } from '../generated/actions.js';
import type { Motor } from '../motor/motor.js';
import { ActiveModes, endsOwnMode, type Ending } from './active-modes.js';
import type { Args } from './axes.js';
import { PortWrites } from './port-writes.js';
import type { RawGate, Stoppable } from './raw-gate.js';
import { brakeRefusal, checkStart, type Refusal } from './refusals.js';

type DriverCall = (...args: Args) => number;

/** One program's raw calls. It checks each, makes it, and tells the machine's state what it did. */
export abstract class RawCaller implements Stoppable {
  protected readonly modes = new ActiveModes();
  readonly #ports: PortWrites;

  constructor(
    protected readonly gate: RawGate,
    private readonly role: 'owner' | 'client',
  ) {
    this.#ports = new PortWrites(gate.outputs, role);
    gate.callers.add(this);
  }

  /** Gives the status. It may change the arguments. */
  call(symbol: DriverSymbol, facts: CallFacts, args: unknown[]): number {
    const { action } = facts;
    if (action === 'readPort' || action === 'writePort' || action === 'writeOutput')
      return this.#callOnPort(symbol, facts, args);
    const motors = this.gate.axes.of(facts, args);
    const verdict =
      this.gate.tables.intercept(facts, args, this.role === 'client') ??
      this.check(symbol, facts, args, motors);
    if (verdict === 'done') return ErrorCode.NoError;
    if (verdict) return this.refuse(symbol, verdict);
    const status = this.send(symbol, args);
    if (status === ErrorCode.NoError || this.#isRemark(status))
      this.note(symbol, facts, args, motors);
    return status;
  }

  hasModeOn(motor: Motor): boolean {
    return this.modes.canMove(motor);
  }

  stopModes(motors: readonly Motor[]): void {
    this.endModes(this.modes.endings(motors));
  }

  /** Tells the caller why, and gives the status. */
  protected abstract refuse(symbol: DriverSymbol, refusal: Refusal): number;

  protected check(
    symbol: DriverSymbol,
    facts: CallFacts,
    args: unknown[],
    motors: readonly Motor[],
  ): Refusal | undefined {
    const { action, at } = facts;
    if (action === 'addRow') return this.#checkRow(facts, args, motors);
    if (!isStart(symbol, facts, args)) return undefined;
    return checkStart(this.gate.connection, motors, at.node !== undefined);
  }

  protected note(
    symbol: DriverSymbol,
    facts: CallFacts,
    args: Args,
    motors: readonly Motor[],
  ): void {
    const { action, at } = facts;
    this.modes.note(symbol, facts, args, motors);
    if (isStart(symbol, facts, args)) this.gate.noteStart(motors);
    if (action === 'move') return;
    if (action === 'addRow' || action === 'playTable') return this.gate.tables.note(facts, args);
    for (const { drive } of motors) {
      const { monitor } = drive;
      if (action === 'setOrigin' || (action === 'home' && isStart(symbol, facts, args)))
        monitor.loseHome('a raw call has moved its origin');
      if (action === 'override' && args[at.mode!] === FeedOverrideMode.Percent)
        drive.sentOverride = (args[at.value!] as number) / 100;
      if (action !== 'switchServo') continue;
      monitor.noteSwitching(args[at.on!] !== 0);
      if (args[at.on!] === 0 && monitor.brake)
        drive.connection.events.guard(`Applying the brake of ${drive.name}`, () =>
          monitor.applyBrake(),
        );
    }
  }

  protected send(symbol: DriverSymbol, args: Args): number {
    return (this.gate.connection.driver[symbol] as DriverCall)(...args);
  }

  /** A mode that cannot be ended stays noted, so that the next stop tries again. */
  protected endModes(endings: readonly Ending[]): void {
    const { connection, axes } = this.gate;
    for (const { symbol, args } of endings) {
      connection.events.guard('Ending a mode that a raw call had left on', () => {
        const facts = ACTIONS[symbol]!;
        const status = this.send(symbol, args);
        if (!this.#isRemark(status)) checkStatus(connection, symbol, symbol, status);
        this.note(symbol, facts, args, axes.of(facts, args));
      });
    }
  }

  /** A stop ends the mode, so the rows of a table that plays need only their brakes checked. */
  #checkRow({ at }: CallFacts, args: Args, motors: readonly Motor[]): Refusal | undefined {
    const table = this.gate.tables.filled(args[at.card!]);
    let refusal: Refusal | undefined;
    for (const motor of motors)
      if (motor.drive.monitor.brake && table?.wouldMove(motor, args[at.value!] as Int32Array))
        refusal ??= brakeRefusal(motor, false);
    return refusal;
  }

  #callOnPort(symbol: DriverSymbol, { action, at }: CallFacts, args: unknown[]): number {
    const number = (place: number | undefined): number => args[place!] as number;
    const port = this.gate.portAt(number(at.card), number(at.node), number(at.port));
    const send = (): number => this.send(symbol, args);
    if (!port) return send();
    if (action === 'writeOutput')
      return this.#ports.writeOutput(port, number(at.bit), number(at.on) !== 0, send);
    if (action === 'writePort')
      return this.#ports.writePort(port, number(at.value), (levels) =>
        this.send(symbol, args.with(at.value!, levels)),
      );
    const status = send();
    if (status === ErrorCode.NoError)
      this.#ports.noteRead(port, (args[at.value!] as Uint16Array)[0]!);
    return status;
  }

  /** The dispatcher hides a remark as it does a failure. The code is left for the caller to read. */
  #isRemark(status: number): boolean {
    const codes = Uint16Array.of(status, 0);
    if (status === ErrorCode.HiddenCode)
      orElse(() => this.gate.connection.driver._DMC_01_get_cardtype_errorcode(codes), undefined);
    return errorInfo(codes[0]!)?.remark === true;
  }
}

export function isStart(symbol: DriverSymbol, facts: CallFacts, args: Args): boolean {
  const { action, at } = facts;
  if (action === 'playTable') return args[at.mask!] !== 0;
  return (action === 'move' || action === 'home') && !endsOwnMode(symbol, facts, args);
}
