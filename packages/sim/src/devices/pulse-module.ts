import { ASSUMED, CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import { Axis } from '../axis/axis.js';
import type { Coordinator } from '../axis/coordinator.js';
import type { Bus } from '../bus/bus.js';
import { refuse } from '../refusal.js';
import type { NodePlan } from '../rig/plan.js';
import { Device } from './device.js';
import { Vault } from './vault.js';

/** An RM04PI in mode 1, with four slots, or one pulse channel that is a node of its own. */
export class PulseModule extends Device {
  readonly vault: Vault;
  private readonly memory = new Uint32Array(ASSUMED.moduleMemoryWords);
  private readonly flash = new Uint32Array(ASSUMED.moduleMemoryWords);

  constructor(bus: Bus, coordinator: Coordinator, plan: NodePlan) {
    super(bus, plan.id, plan.type);
    this.axes.push(...plan.axes.map((axis, slot) => new Axis(this, coordinator, slot, axis)));
    this.vault = new Vault((bus.card << 8) | plan.id, ErrorCode.ModuleSecurity);
    const first = this.axes[0]!;
    this.dictionary.define(CONSTANTS.pulseOutput2Object, {
      size: 1,
      read: () => Number(first.settings.output2),
      write: (value) => void (first.settings.output2 = value !== 0),
    });
  }

  /** One word of the user memory's buffer. */
  word(address: number): Uint32Array {
    this.vault.requireLogin();
    if (address >= this.memory.length) refuse(ErrorCode.ModuleSecurity);
    return this.memory.subarray(address, address + 1);
  }

  writeFlash(): void {
    this.vault.requireLogin();
    this.flash.set(this.memory);
  }

  override reset(): void {
    super.reset();
    this.vault.logOut();
    this.memory.set(this.flash);
  }
}
