import type { JSX } from 'preact';
import type { PointInfo } from '../../src/panel/messages.js';
import { t } from '../language/language.js';
import { Lamp, Switch } from './controls.js';
import type { Link } from './link.js';

interface PointsProps {
  readonly link: Link;
  readonly side: PointInfo['side'];
  /** Makes switches of the lamps. */
  readonly request?: 'setInput' | 'setOutput';
  readonly disabled?: boolean;
}

/** The named points of one side, and under a fold the bits that have no name. */
export function Points({ link, side, request, disabled = false }: PointsProps): JSX.Element {
  const points = link.hello!.points.flatMap((info, point) =>
    info.side === side ? [{ ...info, point }] : [],
  );
  const control = ({ name, module, bit, brakeOf, point }: (typeof points)[number]): JSX.Element => {
    const value = link.state?.points[point] ?? '?';
    const shown = {
      label: name ?? `${module}.${bit}`,
      short: name === undefined ? `${bit}` : undefined,
      on: value === '?' ? undefined : value === '1',
    };
    if (!request) return <Lamp {...shown} />;
    return (
      <Switch
        {...shown}
        disabled={disabled || brakeOf !== undefined}
        title={brakeOf && t('The brake of {0} follows its servo.', brakeOf)}
        onSwitch={(on) => link.ask({ type: request, point, on })}
      />
    );
  };
  const named = points.filter(({ name }) => name !== undefined);
  const numbered = points.filter(({ name }) => name === undefined);
  return (
    <div class="points">
      <h2>{t(side === 'input' ? 'Inputs' : 'Outputs')}</h2>
      {points.length === 0 && <p>{t('There are none.')}</p>}
      <div class="named">{named.map(control)}</div>
      {numbered.length > 0 && (
        <details open={named.length === 0 && numbered.length <= 32}>
          <summary>{t('{0} without a name', numbered.length)}</summary>
          {[...new Set(numbered.map(({ module }) => module))].map((address) => (
            <div class="bits" key={address}>
              <span>{address}</span>
              {numbered.filter(({ module }) => module === address).map(control)}
            </div>
          ))}
        </details>
      )}
    </div>
  );
}
