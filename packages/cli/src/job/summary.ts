import type { System } from '@pci-dmc/core';
import type { JobSummary } from '@pci-dmc/gcode';
import { table } from '../terminal/table.js';
import { count } from '../terminal/words.js';

/** Such as 0:07 or 1:02:03. */
export function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const padded = (part: number): string => String(part).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

export function describeTotals({
  feedLength,
  rapidLength,
  unit,
  seconds,
  pauses,
}: JobSummary): string {
  const waits = pauses > 0 ? `, and ${count(pauses, 'pause')}` : '';
  return `Feed ${feedLength.toFixed(1)} ${unit}, rapids ${rapidLength.toFixed(1)} ${unit}. Time ${duration(seconds)}${waits}.`;
}

export function describeBounds(system: System, { min, max, end }: JobSummary): string[] {
  const rows = Object.keys(end).map((name) => {
    const { settings, softLimits, workOffset } = system.axis(name);
    const shown = (value: number): string => value.toFixed(settings.unit === 'in' ? 4 : 3);
    const limits =
      softLimits &&
      `${shown(softLimits.min - workOffset)} to ${shown(softLimits.max - workOffset)}`;
    return [
      name,
      ...[min, max, end].map((values) => shown(values[name]!)),
      settings.unit!,
      limits ?? 'none',
    ];
  });
  return table(['Axis', 'Min', 'Max', 'End', 'Unit', 'Soft limits'], rows);
}
