// Generated from the packages' declarations. Do not edit: change the spec and run `generate`.

export interface Parameter {
  readonly name: string;
  readonly kind: 'number' | 'boolean' | 'string' | 'address' | 'choice';
  readonly choices?: readonly (string | number)[];
  readonly optional?: boolean;
  /** A field of the last argument, written as name=value. */
  readonly named?: boolean;
}

export interface Control {
  /** A property has none. */
  readonly params?: readonly Parameter[];
  /** The class of the part that it gives, whose controls may follow it. */
  readonly gives?: string;
}

export const CONTROLS: Readonly<Record<string, Readonly<Record<string, Control>>>> = {
  Simulator: {
    calls: {},
    debugLog: {},
    advanceAsync: { params: [{ name: 'ms', kind: 'number' }] },
    axis: { params: [{ name: 'address', kind: 'address' }], gives: 'SimulatedAxis' },
    input: { params: [{ name: 'name', kind: 'string' }], gives: 'SimulatedInput' },
    output: { params: [{ name: 'name', kind: 'string' }], gives: 'SimulatedOutput' },
    node: { params: [{ name: 'address', kind: 'address' }], gives: 'SimulatedNode' },
    digital: { params: [{ name: 'address', kind: 'address' }], gives: 'SimulatedDigital' },
    analog: { params: [{ name: 'address', kind: 'address' }], gives: 'SimulatedAnalog' },
    card: { params: [{ name: 'id', kind: 'number' }], gives: 'SimulatedCard' },
    failCall: {
      params: [
        { name: 'symbol', kind: 'string' },
        { name: 'status', kind: 'number' },
        { name: 'times', optional: true, kind: 'number', named: true },
        { name: 'after', optional: true, kind: 'number', named: true },
        { name: 'hiddenCode', optional: true, kind: 'number', named: true },
      ],
    },
  },
  SimulatedAxis: {
    position: {},
    command: {},
    loadPosition: {},
    moving: {},
    servoOn: {},
    pulseModes: {},
    raiseAlarm: { params: [{ name: 'code', kind: 'number' }] },
    stall: { params: [{ name: 'on', optional: true, kind: 'boolean' }] },
    delayBusyFlag: { params: [{ name: 'ms', kind: 'number' }] },
    setInput: {
      params: [
        {
          name: 'input',
          kind: 'choice',
          choices: [
            'emergencyStop',
            'positiveLimit',
            'negativeLimit',
            'home',
            'di1',
            'di2',
            'di4',
            'slowDown',
          ],
        },
        { name: 'on', kind: 'boolean' },
      ],
    },
    releaseInput: {
      params: [
        {
          name: 'input',
          kind: 'choice',
          choices: [
            'emergencyStop',
            'positiveLimit',
            'negativeLimit',
            'home',
            'di1',
            'di2',
            'di4',
            'slowDown',
          ],
        },
      ],
    },
  },
  SimulatedInput: { value: {}, set: { params: [{ name: 'on', kind: 'boolean' }] } },
  SimulatedOutput: { value: {} },
  SimulatedNode: {
    linked: {},
    loseLink: { params: [] },
    dropFrames: { params: [{ name: 'count', kind: 'number' }] },
    restoreLink: { params: [] },
  },
  SimulatedDigital: {
    setInputs: {
      params: [
        { name: 'port', kind: 'number' },
        { name: 'value', kind: 'number' },
      ],
    },
    setInput: {
      params: [
        { name: 'bit', kind: 'number' },
        { name: 'on', kind: 'boolean' },
      ],
    },
    input: { params: [{ name: 'bit', kind: 'number' }] },
    outputs: { params: [{ name: 'port', kind: 'number' }] },
    output: { params: [{ name: 'bit', kind: 'number' }] },
    turnHandwheel: { params: [{ name: 'clicks', kind: 'number' }] },
    selectAxis: { params: [{ name: 'position', kind: 'number' }] },
    pressJog: {
      params: [
        { name: 'buttons', kind: 'choice', choices: ['x', 'y', 'z'] },
        { name: 'direction', kind: 'choice', choices: [1, -1] },
      ],
    },
    releaseJog: { params: [{ name: 'buttons', kind: 'choice', choices: ['x', 'y', 'z'] }] },
  },
  SimulatedAnalog: {
    setInput: {
      params: [
        { name: 'channel', kind: 'number' },
        { name: 'value', kind: 'number' },
      ],
    },
    output: { params: [{ name: 'channel', kind: 'number' }] },
  },
  SimulatedCard: {
    output: {},
    outputs: {},
    compareTriggers: {},
    setInput: { params: [{ name: 'on', kind: 'boolean' }] },
    setInputs: { params: [{ name: 'value', kind: 'number' }] },
    clearCompareTriggers: { params: [] },
  },
};
