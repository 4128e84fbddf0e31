import { DOCUMENT_LIMITS } from './document.js';

/** Nothing stands for a value that the file alone does not settle. */
type Value = number | undefined;
type Operation = (a: Value, b: Value) => Value;

const strict =
  (operation: (a: number, b: number) => number | boolean): Operation =>
  (a, b) =>
    a === undefined || b === undefined ? undefined : Number(operation(a, b));

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Operation>[] = [
  { '||': (a, b) => (a || b ? 1 : strict(() => 0)(a, b)) },
  { '&&': (a, b) => (a === 0 || b === 0 ? 0 : strict(() => 1)(a, b)) },
  { '|': strict((a, b) => a | b) },
  { '^': strict((a, b) => a ^ b) },
  { '&': strict((a, b) => a & b) },
  { '==': strict((a, b) => a === b), '!=': strict((a, b) => a !== b) },
  {
    '<': strict((a, b) => a < b),
    '>': strict((a, b) => a > b),
    '<=': strict((a, b) => a <= b),
    '>=': strict((a, b) => a >= b),
  },
  { '<<': strict((a, b) => a * 2 ** b), '>>': strict((a, b) => Math.floor(a / 2 ** b)) },
  { '+': strict((a, b) => a + b), '-': strict((a, b) => a - b) },
  {
    '*': strict((a, b) => a * b),
    '/': strict((a, b) => Math.trunc(a / b)),
    '%': strict((a, b) => a % b),
  },
];

const BINARY = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([sign, apply]) => [sign, { level, apply }] as const),
  ),
);

const UNARY = new Map<string, (a: number) => number>([
  ['-', (a) => 0 - a],
  ['+', (a) => a],
  ['!', (a) => Number(!a)],
  ['~', (a) => ~a],
]);

function integer(text: string): Value {
  const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]{0,3}$/i.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(/^0(?=\d)/, '0o'));
}

/** The value of an integer expression of C, or nothing if it is unknown or malformed. */
export function evaluate(words: readonly string[], valueOf: (name: string) => Value): Value {
  let at = 0;
  let malformed = false;

  function operand(depth: number): Value {
    const word = words[at++];
    malformed ||= word === undefined || depth > DOCUMENT_LIMITS.nesting;
    if (malformed) return undefined;
    if (word === '(') {
      const value = expression(0, depth + 1);
      malformed ||= words[at++] !== ')';
      return value;
    }
    const unary = UNARY.get(word!);
    if (!unary) return integer(word!) ?? valueOf(word!);
    const value = operand(depth + 1);
    return value === undefined ? undefined : unary(value);
  }

  function expression(level: number, depth: number): Value {
    let value = operand(depth);
    for (;;) {
      const operator = BINARY.get(words[at] ?? '');
      if (malformed || !operator || operator.level < level) return value;
      at++;
      value = operator.apply(value, expression(operator.level + 1, depth));
    }
  }

  const value = expression(0, 0);
  return !malformed && at === words.length && Number.isSafeInteger(value) ? value : undefined;
}
