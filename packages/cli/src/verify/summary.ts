/** What `dmc verify` tells a person, before and after. */
import { labelOf } from '../machine/axes.js';
import { table } from '../terminal/table.js';
import { RPM, type Motor } from './bench/motor.js';
import { NEEDS_A_PERSON, type Verdict } from './verdicts.js';

const signed = (value: number, decimals: number): string =>
  `${value > 0 ? '+' : ''}${value.toFixed(decimals)}`;

export function describePlan(motors: readonly Motor[]): string[] {
  const lines = motors.map(({ axis, travel, turn }) => {
    const { unit, pulsesPerUnit = 1 } = axis.settings;
    const span = (scale: number, decimals: number): string =>
      travel.map((turns) => signed(turns * scale, decimals)).join(' to ');
    const inUnits = unit ? `${span(turn / pulsesPerUnit, 1)} ${unit}` : `${span(turn, 0)} pulses`;
    return `  ${labelOf(axis)}: ${span(1, 2)} turns from where it stands (${inUnits})`;
  });
  return [
    'These motors will turn both ways for up to a minute, and end where they began:',
    ...lines,
    `They run at ${RPM} rpm, and below 60 even if a unit is ten times off. Ctrl-C stops them.`,
    'They must be uncoupled: brakes are released, and some checks take the holding torque away.',
  ];
}

export function describeVerdicts(verdicts: readonly Verdict[]): string[] {
  const having = (result: Verdict['result']): Verdict[] =>
    verdicts.filter((each) => each.result === result);
  const [holding, differing, skipped] = [having('holds'), having('differs'), having('skipped')];
  const byHand = skipped.filter(({ detail }) => detail === NEEDS_A_PERSON);
  const section = (
    title: string,
    entries: readonly Verdict[],
    text: (verdict: Verdict) => string,
  ): string[] =>
    entries.length > 0
      ? [title, ...entries.map((each) => `  ${each.assumption}: ${text(each)}`), '']
      : [];
  const toDo = (title: string, matters: Verdict['matters']): string[] =>
    section(
      `These need a person or other hardware, and ${title}:`,
      byHand.filter((each) => each.matters === matters),
      ({ check }) => check!,
    );
  const rows = [...holding, ...differing].map(({ assumption, result, measured, detail }) => [
    assumption,
    result,
    String(measured),
    detail,
  ]);
  return [
    '',
    ...toDo('only shape the simulator', 'simulator'),
    ...toDo('matter to programs that make plain calls', 'calls'),
    ...toDo('matter on a machine', 'machine'),
    ...section(
      'These were not measured in this run:',
      skipped.filter((each) => !byHand.includes(each)),
      ({ detail }) => detail,
    ),
    ...table(['Assumption', 'Result', 'Measured', 'Seen'], rows),
    '',
    `Settled ${rows.length} of ${verdicts.length} assumptions: ${holding.length} hold, ${differing.length} differ.`,
  ];
}
