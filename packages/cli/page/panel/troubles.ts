/** What is wrong with the machine, for the header and the tab's title. */
import type { AxisReading, Hello, State } from '../../src/panel/messages.js';
import { t, type Label } from '../language/language.js';

export interface Trouble {
  readonly kind: Label;
  /** The axes, modules or inputs that have it. */
  readonly names: readonly string[];
}

export const hasAlarm = ({ linked, alarm, state }: AxisReading): boolean =>
  linked === true && (alarm !== undefined || state === 'ErrorStop');

export function troublesOf(hello: Hello, state: State): Trouble[] {
  const axes = state.axes.map((reading, place) => ({ ...reading, name: hello.axes[place]!.name }));
  const troubles: Trouble[] = [
    {
      kind: 'Alarm',
      names: axes.filter(hasAlarm).map(({ name, alarm }) => `${name} ${alarm?.label ?? ''}`.trim()),
    },
    {
      kind: 'Link lost',
      names: [
        // A link that cannot be checked is no better than one that is lost.
        ...axes.filter(({ linked }) => linked !== true).map(({ name }) => name),
        ...state.lostModules.map((address) => t('Module {0}', address)),
      ],
    },
    { kind: 'Interlock', names: state.interlocks },
  ];
  return troubles.filter(({ names }) => names.length > 0);
}

export const describeTrouble = ({ kind, names }: Trouble): string =>
  `${t(kind)}: ${names.join(', ')}`;
