// Checks one function against the probe. It is plain JavaScript because Wine runs it too.
// Types come from the C header, not from the table that the bindings read, so a type that is
// narrowed in that table is caught.
import assert from 'node:assert/strict';

const MAX_ELEMENTS = 1024;
const GUARD_BYTES = 64;
const GUARD = 0xa5;

const TYPES = {
  uint8_t: [Uint8Array, [0, 0x7f, 0x80, 0xff]],
  int8_t: [Int8Array, [-0x80, -1, 0, 0x7f]],
  uint16_t: [Uint16Array, [0, 0x7fff, 0x8000, 0xffff]],
  int16_t: [Int16Array, [-0x8000, -1, 0, 0x7fff]],
  uint32_t: [Uint32Array, [0, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1]],
  int32_t: [Int32Array, [-(2 ** 31), -1, 0, 2 ** 31 - 1]],
  float: [Float32Array, [-3.4028234663852886e38, 2 ** -149, 0.5, 3.4028234663852886e38]],
  double: [Float64Array, [-Number.MAX_VALUE, Number.MIN_VALUE, 0.1, Number.MAX_VALUE]],
  char: [undefined, ['', 'a', 'C:\\logs\\a "b".txt', 'x'.repeat(5000)]],
  dmc_callback: [undefined, [() => {}, null, () => {}, null]],
};
const STATUSES = [0, 905, -1, -0x8000, 0x7fff];
/** For the outputs: distinct values, then the ends of each width. */
const PATTERNS = [
  [-1, -1],
  ...[2 ** 15, 2 ** 31].flatMap((half) => [
    [half, 0],
    [half - 1, 0],
  ]),
];

/** The prototypes of generated/pci_dmc.h. Where it has two, the later one is the dispatcher's. */
export function parseHeader(text) {
  const prototypes = {};
  for (const [, returns, symbol, list] of text.matchAll(/^DMC_EXPORT (\w+) \w+ (\w+)\((.*)\);/gm)) {
    const params = [...list.matchAll(/(\w+) (\*?)(\w+)_(?:,|$)/g)];
    prototypes[symbol] = {
      returns,
      params: params.map(([, type, star, c]) => ({ c, type, pointer: star && type !== 'char' })),
    };
  }
  return prototypes;
}

/** Each parameter at each extreme while the others tell their position, then all at once. */
function rounds(params) {
  const alone = params.flatMap((_, chosen) =>
    [0, 1, 2, 3].map((extreme) => (position) => (position === chosen ? extreme : undefined)),
  );
  return [() => undefined, ...alone, ...[0, 1, 2, 3].map((extreme) => () => extreme)];
}

function valueOf({ type }, position, extreme, element = 0) {
  const [array, extremes] = TYPES[type];
  if (extreme !== undefined || !array) return extremes[((extreme ?? 2) + element) % 4];
  return array.of(3 + position + 32 * element + 0.25)[0];
}

function guarded(array, values) {
  const bytes = new Uint8Array(values.length * array.BYTES_PER_ELEMENT + 2 * GUARD_BYTES);
  const view = new array(bytes.fill(GUARD).buffer, GUARD_BYTES, values.length);
  view.set(values);
  return view;
}

function assertGuards(view, name) {
  const bytes = new Uint8Array(view.buffer);
  const guards = [...bytes.subarray(0, GUARD_BYTES), ...bytes.subarray(-GUARD_BYTES)];
  assert.ok(
    guards.every((byte) => byte === GUARD),
    `The guard bytes of ${name} were overwritten.`,
  );
}

function elementsOf({ length = 0 }, scalars) {
  const counted = () => Math.max(0, scalars[length.param]) * (scalars[length.times] ?? 1);
  const count = typeof length === 'number' ? length : Math.ceil(counted() / length.per);
  return Math.max(0, Math.min(count, MAX_ELEMENTS));
}

/** What to pass, what the probe must see, and what a buffer must hold afterwards. */
function plan(params, info, extremeAt, [base, step]) {
  const scalar = (param, position) => valueOf(param, position, extremeAt(position));
  const scalars = Object.fromEntries(params.map((param, at) => [param.c, scalar(param, at)]));
  return params.map((param, position) => {
    const { c, type, pointer } = param;
    if (!pointer) {
      const passed = scalars[c];
      return { c, passed, seen: typeof passed === 'function' ? 'callback' : passed };
    }
    const [array] = TYPES[type];
    const facts = info.params.find((other) => other.c === c);
    const each = (value) => array.from({ length: elementsOf(facts, scalars) }, (_, i) => value(i));
    if (facts.role !== 'output') {
      const after = each((i) => valueOf(param, position, extremeAt(position), i));
      return { c, passed: guarded(array, after), seen: [...after], after };
    }
    const fraction = type.endsWith('_t') ? 0 : 0.5;
    const after = each((i) => base + step * (16 * position + i) + fraction);
    return {
      c,
      passed: guarded(
        array,
        each(() => 90),
      ),
      seen: 'out',
      after,
    };
  });
}

/**
 * Throws unless everything crosses the boundary intact. `omitted` names the parameters that must
 * not reach the probe.
 */
export function checkFunction({ driver, probe, symbol, prototype, info, omitted = [] }) {
  const { params, returns } = prototype;
  rounds(params).forEach((extremeAt, round) => {
    const status = STATUSES[round % STATUSES.length];
    const pattern = PATTERNS[round % PATTERNS.length];
    const args = plan(params, info, extremeAt, pattern);
    probe.setStatus(status);
    probe.setPattern(...pattern);
    probe.takeCalls();

    const returned = driver[symbol](...args.map(({ passed }) => passed));

    const seen = args.filter(({ c }) => !omitted.includes(c)).map((arg) => arg.seen);
    assert.deepEqual(probe.takeCalls(), [{ symbol, args: seen }]);
    assert.equal(returned, returns === 'void' ? undefined : status);
    for (const { c, passed, after } of args.filter((arg) => arg.after)) {
      assertGuards(passed, c);
      assert.deepEqual([...passed], [...after], `${c} holds the wrong values after the call.`);
    }
  });
  probe.setStatus(0);
  if (params.some(({ type }) => type === 'dmc_callback')) driver._DMC_01_close();
}
