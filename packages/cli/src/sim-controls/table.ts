/** The form of the generated table of the simulator's controls. */

export interface Parameter {
  readonly name: string;
  readonly kind: 'number' | 'boolean' | 'string' | 'address' | 'choice';
  readonly choices?: readonly (string | number)[];
  readonly optional?: boolean;
  /** A field of the last argument, written as `name=value`. */
  readonly named?: boolean;
}

export interface Control {
  /** A property has none. */
  readonly params?: readonly Parameter[];
  /** The class of the part that it gives, whose controls may follow it. */
  readonly gives?: string;
}

export type Controls = Readonly<Record<string, Control>>;
