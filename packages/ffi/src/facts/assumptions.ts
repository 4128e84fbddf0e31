/** The shapes of the generated tables of assumptions. */

export interface AssumptionInfo {
  readonly id: string;
  /** With the default value in it, if there is one. */
  readonly statement: string;
  /** How to check it on a real card. */
  readonly check: string;
  /** Who is hurt if it is wrong: the machine layer, callers of plain wrappers, or the simulator. */
  readonly matters: 'machine' | 'calls' | 'simulator';
}

export type SettableAssumption<Id extends string = string> = {
  readonly id: Id;
  readonly statement: string;
  /** What can be set, in words, such as "a number from 0 to 10". */
  readonly allowed: string;
} & (
  | { readonly type: 'boolean'; readonly default: true; readonly otherwise?: string }
  | {
      readonly type: 'number';
      readonly default: number;
      readonly min?: number;
      readonly max?: number;
      readonly integer?: boolean;
      readonly oneOf?: readonly number[];
    }
);
