import {
  AnalogInputModule,
  AnalogOutputModule,
  Axis,
  DigitalModule,
  Group,
  NamedInput,
  NamedOutput,
  Shots,
  System,
} from '@pci-dmc/core';
import { refuse } from '@pci-dmc/core/internal';
import { paceOf, type WatchOptions } from '../polling/options.js';
import { axisStreams, groupStreams, type AxisStreams, type GroupStreams } from './axis.js';
import {
  analogInputStreams,
  analogOutputStreams,
  digitalStreams,
  type AnalogInputStreams,
  type AnalogOutputStreams,
  type DigitalStreams,
} from './modules.js';
import {
  namedInputStreams,
  namedOutputStreams,
  type NamedInputStreams,
  type NamedOutputStreams,
} from './named-points.js';
import { shotStreams, type ShotStreams } from './shots.js';
import { systemStreams, type SystemStreams } from './system.js';

/**
 * The streams of an axis. One poller serves a whole card, and reads nothing that nobody watches.
 * A failing read ends only the streams that need it; closing the system completes them all.
 */
export function observe(axis: Axis, options?: WatchOptions): AxisStreams;
/** The streams of a group. */
export function observe(group: Group, options?: WatchOptions): GroupStreams;
/** The streams of a digital module. */
export function observe(module: DigitalModule, options?: WatchOptions): DigitalStreams;
/** The streams of an analog input module. */
export function observe(module: AnalogInputModule, options?: WatchOptions): AnalogInputStreams;
/** The streams of an analog output module. */
export function observe(module: AnalogOutputModule, options?: WatchOptions): AnalogOutputStreams;
/** The streams of a named input. */
export function observe(input: NamedInput, options?: WatchOptions): NamedInputStreams;
/** The streams of a named output. */
export function observe(output: NamedOutput, options?: WatchOptions): NamedOutputStreams;
/** The streams of armed triggers. */
export function observe(shots: Shots, options?: WatchOptions): ShotStreams;
/** The streams of a system. */
export function observe(system: System, options?: WatchOptions): SystemStreams;
export function observe(subject: unknown, options: WatchOptions = {}): object {
  const pace = paceOf({ name: 'observe' }, options);
  if (subject instanceof Axis) return axisStreams(subject, pace);
  if (subject instanceof Group) return groupStreams(subject, pace);
  if (subject instanceof DigitalModule) return digitalStreams(subject, pace);
  if (subject instanceof AnalogInputModule) return analogInputStreams(subject, pace);
  if (subject instanceof AnalogOutputModule) return analogOutputStreams(subject, pace);
  if (subject instanceof NamedInput) return namedInputStreams(subject, pace);
  if (subject instanceof NamedOutput) return namedOutputStreams(subject, pace);
  if (subject instanceof Shots) return shotStreams(subject);
  if (subject instanceof System) return systemStreams(subject);
  refuse(
    { name: 'observe' },
    'subject',
    subject,
    'an axis, a group or a module of a system, the system, armed triggers, or a named input or output',
  );
}
