/** What becomes of a call whose arguments have been read: answered here, refused, or passed on. */
import type { System } from '@pci-dmc/core';
import { orElse, watcherCall } from '@pci-dmc/core/internal';
import { ErrorCode, type DriverSymbol } from '@pci-dmc/ffi';
import { callDriver, numbersOf } from '../control/driver-calls.js';
import { MAX_NODE, MAX_SLOT } from '../generated/protocol.js';
import type { Layout } from '../protocol/layout.js';
import type { Client } from './client.js';
import type { Roster } from './roster.js';
import type { StartUpCheck } from './start-up.js';

type OwnAnswer = (args: unknown[], client: Client) => number | void;

const { NoError, NoCardFound, NodeId, SlotId, CardNumber, HiddenCode } = ErrorCode;

function exceeds(argument: unknown, most: number): boolean {
  if (typeof argument === 'number') return argument > most;
  return argument !== undefined && numbersOf(argument).some((number) => number > most);
}

export class Calls {
  readonly #cards: readonly number[];
  readonly #ownAnswers: { readonly [Name in DriverSymbol]?: OwnAnswer } = {
    _DMC_01_open: ([count]) => void ((count as Int16Array)[0] = this.#cards.length),
    _DMC_01_open_assign: ([, count]) => void ((count as Int16Array)[0] = 1),
    _DMC_01_get_CardNo_seq: ([sequence, card]) => {
      const id = this.#cards[sequence as number];
      return id === undefined ? CardNumber : (card as Uint16Array).set([id]);
    },
    _DMC_01_get_cardtype_errorcode: ([codes], client) =>
      (codes as Uint16Array).set(client.hiddenCodes),
    _DMC_01_clear_cardtype_errorcode: (_, client) => void client.hiddenCodes.fill(0),
    _DMC_01_link_interrupt: ([card, linked], client) =>
      this.roster
        .sessionOf(client, '_DMC_01_link_interrupt')
        .linkInterrupts(card as number, linked !== 0),
  };

  constructor(
    private readonly system: System,
    private readonly roster: Roster,
    private readonly startUp?: StartUpCheck,
  ) {
    this.#cards = system.cards.map(({ id }) => id);
  }

  /** Gives the status. The library indexes tables with an address, and checks no range. */
  answer(client: Client, layout: Layout, args: unknown[]): number {
    const { symbol, effect, card, node, slot } = layout;
    if (card >= 0 && !this.#cards.includes(args[card] as number)) return NoCardFound;
    if (node >= 0 && exceeds(args[node], MAX_NODE)) return NodeId;
    if (slot >= 0 && exceeds(args[slot], MAX_SLOT)) return SlotId;
    const inControl = client === this.roster.control?.client;
    const early = inControl ? this.startUp?.intercept(client, layout, args) : undefined;
    if (early !== undefined) return early;
    const own = this.#ownAnswers[symbol];
    if (own) return own(args, client) ?? NoError;
    if (effect === 'starts' || effect === 'closes') return NoError;

    const status = this.#passOn(client, layout, args);
    if (status !== NoError) this.#keepHiddenCodes(client, status);
    return status;
  }

  #passOn(client: Client, { symbol, effect }: Layout, args: unknown[]): number {
    const { system, roster } = this;
    const { control } = roster;
    const send = (): number => callDriver(system, symbol, args);
    if (effect === 'commands') roster.sessionOf(client, symbol);
    if (client !== control?.client) {
      const call = { by: client.name, symbol, stops: effect === 'stops' };
      return watcherCall(system, call, args, send);
    }
    // A driver that lacks the function is refused as such.
    if (!(symbol in system.driver)) return send();
    return control.session.raw.tryCall(symbol, args) ?? send();
  }

  #keepHiddenCodes(client: Client, status: number): void {
    const { driver } = this.system;
    // The card DLL alone has neither function.
    orElse(() => {
      driver._DMC_01_get_cardtype_errorcode(client.hiddenCodes);
      if (status === HiddenCode) driver._DMC_01_clear_cardtype_errorcode();
    }, undefined);
  }
}
