/**
 * A host has started its cards already, so a program that forgets to would pass here and then fail
 * on a card of its own. This follows the start-up that each program has made, and finds the gaps.
 */
import { ErrorCode, type DriverSymbol } from '@pci-dmc/ffi';
import type { Layout } from '../protocol/layout.js';
import { inWords, type Client } from './client.js';

/** In order. A card that lacks a step refuses with its status; see the assumption `startUpOrder`. */
const STEPS: readonly { readonly symbol: DriverSymbol; readonly status: ErrorCode }[] = [
  { symbol: '_DMC_01_pci_initial', status: ErrorCode.InitializeCardFirst },
  { symbol: '_DMC_01_initial_bus', status: ErrorCode.BusNotReady },
  { symbol: '_DMC_01_start_ring', status: ErrorCode.StartRingFirst },
];
const [BOOTED, BUS_UP, RING_UP] = [1, 2, 3];
const NEEDS_NO_STEP = /_(reset_card|check_card_running|set_sd_mode|open_record_debuging_file)$/;
/** The functions that reach the ring, although their address is only a card. */
const REACHES_RING =
  /_(get_(device|node)_table|check_nodeno|sync_move|send_message3|read_message|get_canopen_ret|check_canopen_lock|reset_sdo_choke|get_sdo_retry_history)$|_dda_(mode|data|cnt)|_MotionBuf_/;
const ACTIVATE = '_DMC_01_set_rm_output_active';

interface CardState {
  steps: number;
  /** The nodes whose outputs the program has activated, or deactivated on purpose. */
  readonly activated: Set<unknown>;
  /** The analog channels of other nodes that have been given a value, by node. */
  readonly preloaded: Map<unknown, Set<unknown>>;
}

interface Mistake {
  /** Each is reported once. */
  readonly key: string;
  readonly problem: string;
  readonly status: ErrorCode;
}

function notActivated(card: unknown, node: unknown): Mistake {
  return {
    key: `${card} ${node}`,
    problem: `set an output of card ${card}, node ${node} without ${ACTIVATE}. On a card the terminal would stay off.`,
    status: ErrorCode.ControlValue,
  };
}

/** What one program has done. */
class Progress {
  readonly reported = new Set<string>();
  #open = false;
  readonly #cards = new Map<unknown, CardState>();

  constructor(private readonly ids: readonly number[]) {}

  card(id: unknown): CardState {
    const state = this.#cards.get(id) ?? { steps: 0, activated: new Set(), preloaded: new Map() };
    this.#cards.set(id, state);
    return state;
  }

  /** Notes a call, and gives what is wrong with it. A mistaken step counts only if `forgiving`. */
  follow(layout: Layout, args: readonly unknown[], forgiving: boolean): Mistake | undefined {
    const { symbol } = layout;
    if (symbol === '_DMC_01_open' || symbol === '_DMC_01_open_assign') this.#open = true;
    if (symbol === '_DMC_01_initial_bus2')
      return this.ids.map((id) => this.#step(symbol, id, BUS_UP, forgiving)).find(Boolean);
    if (layout.card < 0) return undefined;
    const id = args[layout.card];
    const step = STEPS.findIndex((each) => each.symbol === symbol) + 1;
    if (step > 0) return this.#step(symbol, id, step, forgiving);
    if (symbol === '_DMC_01_reset_card') this.#cards.delete(id);
    const reachesRing = layout.node >= 0 || REACHES_RING.test(symbol);
    const needed = NEEDS_NO_STEP.test(symbol) ? 0 : reachesRing ? RING_UP : BOOTED;
    return this.#lack(symbol, id, needed) ?? this.#followOutputs(symbol, args);
  }

  /** Analog values that the program has set, and never let out. */
  get stillPreloaded(): Mistake[] {
    return [...this.#cards].flatMap(([id, { preloaded }]) =>
      [...preloaded.keys()].map((node) => notActivated(id, node)),
    );
  }

  #step(symbol: string, id: unknown, step: number, forgiving: boolean): Mistake | undefined {
    const mistake = this.#lack(symbol, id, step - 1);
    const card = this.card(id);
    if (!mistake || forgiving) card.steps = Math.max(card.steps, step);
    return mistake;
  }

  #lack(symbol: string, id: unknown, needed: number): Mistake | undefined {
    const { steps } = this.card(id);
    if (this.#open && steps >= needed) return undefined;
    const lacking = STEPS.slice(steps, needed).map((step) => step.symbol);
    if (!this.#open) lacking.unshift('_DMC_01_open');
    const status = this.#open ? STEPS[steps === 0 ? 0 : needed - 1]!.status : ErrorCode.NoCardFound;
    return {
      key: `${id} ${lacking[0]}`,
      problem: `called ${symbol} on card ${id} before ${lacking.join(', ')}. A card would refuse that.`,
      status,
    };
  }

  #followOutputs(symbol: DriverSymbol, args: readonly unknown[]): Mistake | undefined {
    const [id, node, , channel] = args;
    switch (symbol) {
      case ACTIVATE:
        this.card(id).activated.add(node);
        return void this.card(id).preloaded.delete(node);
      case '_DMC_01_set_rm_output_value':
      case '_DMC_01_set_rm_output_single_value':
        // Clearing the outputs first is good practice.
        return args.at(-1) === 0 || this.card(id).activated.has(node)
          ? undefined
          : notActivated(id, node);
      case '_DMC_01_rm_04da_set_output_value': {
        // Delta's demo gives each channel its value for 0 V before it activates the module.
        const { activated, preloaded } = this.card(id);
        if (activated.has(node)) return undefined;
        const channels = preloaded.get(node) ?? new Set();
        if (channels.has(channel)) return notActivated(id, node);
        return void preloaded.set(node, channels.add(channel));
      }
      default:
        return undefined;
    }
  }
}

export class StartUpCheck {
  readonly #programs = new WeakMap<Client, Progress>();

  constructor(
    private readonly cards: readonly number[],
    private readonly strict: boolean,
    private readonly warn: (client: Client, message: string) => void,
  ) {}

  /** Gives the status of a call that must go no further. */
  intercept(client: Client, layout: Layout, args: readonly unknown[]): number | undefined {
    // A system is started by the host, and a stop is never held back.
    if (client.hasSystem || layout.effect === 'stops') return undefined;
    const progress = this.#programs.get(client) ?? new Progress(this.cards);
    this.#programs.set(client, progress);
    const { symbol } = layout;
    if (symbol === '_DMC_01_close')
      for (const mistake of progress.stillPreloaded) this.#report(client, progress, mistake);
    const mistake = progress.follow(layout, args, !this.strict);
    if (mistake) this.#report(client, progress, mistake, this.strict);
    else if (symbol === '_DMC_01_check_card_running') return this.#answerRunning(progress, args);
    if (!mistake || !this.strict) return undefined;
    if (symbol !== '_DMC_01_initial_bus2') return mistake.status;
    client.hiddenCodes.set([mistake.status, 0]);
    return ErrorCode.HiddenCode;
  }

  /** A program may leave out the start-up of a card that it has found running. */
  #answerRunning(progress: Progress, [id, running]: readonly unknown[]): number | undefined {
    const card = progress.card(id);
    if (card.steps > 0) return undefined;
    if (!this.strict) return void (card.steps = RING_UP);
    (running as Uint16Array)[0] = 0;
    return ErrorCode.NoError;
  }

  #report(client: Client, { reported }: Progress, mistake: Mistake, refused = false): void {
    if (reported.has(mistake.key)) return;
    reported.add(mistake.key);
    const outcome = refused ? ` The call was refused with ${mistake.status}.` : '';
    this.warn(client, `${inWords(client.info)} ${mistake.problem}${outcome}`);
  }
}
