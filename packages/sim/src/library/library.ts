import { ErrorCode } from '@pci-dmc/ffi';
import { Card } from '../card/card.js';
import { Cycle } from '../bus/cycle.js';
import { refuse } from '../refusal.js';
import type { CardPlan } from '../rig/plan.js';
import type { Traits } from '../rig/traits.js';
import { DebugLog } from './debug-log.js';

/** The state of Delta's dispatcher, and the cards behind it. */
export class Library {
  readonly cycle = new Cycle();
  /** In the order of the computer's slots. */
  readonly cards: readonly Card[];
  readonly debugLog = new DebugLog();
  open = false;
  /** The last failing status of a card, which `get_cardtype_errorcode` gives. */
  lastCardError = 0;
  private readonly byId: (Card | undefined)[] = [];

  constructor(plans: readonly CardPlan[], traits: Traits) {
    this.cards = plans.map((plan) => (this.byId[plan.id] = new Card(this.cycle, traits, plan)));
  }

  find(id: number): Card | undefined {
    return this.byId[id];
  }

  /** The open card of this number. */
  card(id: number): Card {
    return (this.open ? this.find(id) : undefined) ?? refuse(ErrorCode.NoCardFound);
  }
}
