/** Nothing that a page sends is used before it has passed here. */
import { REQUESTS, type FieldKinds, type Hello, type Request } from './messages.js';

type Check = (value: unknown, hello: Hello) => boolean;

const isBelow = (value: unknown, end: number): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < end;

const setOf =
  (check: Check): Check =>
  (value, hello) =>
    Array.isArray(value) &&
    new Set(value).size === value.length &&
    value.every((member) => check(member, hello));

const isAxis: Check = (value, { axes }) => isBelow(value, axes.length);

const CHECKS: Record<keyof FieldKinds, Check> = {
  count: (value) => isBelow(value, Number.MAX_SAFE_INTEGER),
  number: (value) => Number.isFinite(value),
  flag: (value) => typeof value === 'boolean',
  axis: isAxis,
  point: (value, { points }) => isBelow(value, points.length),
  alarm: (value, { alarms }) => alarms.some(({ code }) => code === value),
  axes: setOf(isAxis),
  signals: setOf((value, { signals }) => signals.some((signal) => signal === value)),
};

/** Gives nothing unless the text is a request with exactly its fields, on this machine's parts. */
export function parseRequest(text: string, hello: Hello): Request | undefined {
  let request: Record<string, unknown> | null;
  try {
    request = JSON.parse(text) as typeof request;
  } catch {
    return undefined;
  }
  const { type, ...fields } = request ?? {};
  if (typeof type !== 'string' || !Object.hasOwn(REQUESTS, type)) return undefined;
  const shape = Object.entries<keyof FieldKinds>(REQUESTS[type as Request['type']]);
  const fits =
    Object.keys(fields).length === shape.length &&
    shape.every(([name, kind]) => CHECKS[kind](fields[name], hello));
  return fits ? (request as Request) : undefined;
}
