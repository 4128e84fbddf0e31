/** Makes up a path, and only then writes G-code for it, in random modes and spellings. */
import { pathLength, type Stroke } from './strokes.js';

export function seeded(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  return {
    between: (min: number, max: number) => min + (max - min) * next(),
    chance: (share: number) => next() < share,
    pick: <T>(items: readonly T[]) => items[Math.floor(next() * items.length)]!,
  };
}

const PLANES = { G17: [0, 1, 2], G18: [2, 0, 1], G19: [1, 2, 0] };
const OFFSETS = { G54: [0, 0, 0, 0, 0, 0], G55: [10, 20, -5, 0, 0, 0] };

/** `letters` are the axes to use, from X on. `reach` is in millimetres. */
export function randomProgram(seed: number, { length = 40, letters = 'XYZABC', reach = 50 } = {}) {
  const { between, chance, pick } = seeded(seed);
  const lines: string[] = ['G21 G17 G90 G94'];
  const strokes: Stroke[] = [];
  const axes = [...letters].map((_, i) => i);
  let [here, offset] = [OFFSETS.G54, OFFSETS.G54];
  const shift = [0, 0, 0, 0, 0, 0];
  let [unit, plane, relative, absoluteCenters, motion] = [1, PLANES.G17, false, false, ''];

  const number = (value: number) => {
    const text = value.toFixed(9).replace(/0+$/, '');
    return chance(0.2)
      ? text.replace(/^(-?)0\.(?=\d)/, '$1.')
      : chance(0.1) && text[0] !== '-'
        ? `+${text}`
        : text;
  };
  const scaled = (axis: number, value: number) => number(axis < 3 ? value / unit : value);
  const absolute = (axis: number, value: number) =>
    scaled(axis, value - offset[axis]! - shift[axis]!);
  const word = (axis: number, value: number) =>
    letters[axis]! + (relative ? scaled(axis, value - here[axis]!) : absolute(axis, value));
  const write = (...words: string[]) => {
    const numbered = chance(0.3) ? [`N${lines.length}`, ...words] : words;
    const text =
      numbered.join(pick([' ', ' ', '', '  ', '\t'])) +
      pick(['', '', '', ' (X9 note)', ' ; G0 Z9']);
    lines.push(chance(0.2) ? text.toLowerCase() : text);
  };
  const code = (wanted: string) =>
    wanted === motion && chance(0.7)
      ? []
      : [(motion = wanted).replace(/^G(?=\d$)/, pick(['G', 'G0']))];
  const add = (stroke: Stroke) => {
    strokes.push(stroke);
    here = stroke.to;
  };
  const somewhere = (chosen: number[]) =>
    here.map((value, i) => (chosen.includes(i) ? between(-reach, reach) : value));
  const someAxes = () => [...new Set([pick(axes), ...axes.filter(() => chance(0.3))])];
  const feed = (stroke: Stroke, words: string[]) => {
    const rate = Math.round(between(1000, 6000));
    const size = pathLength(here, stroke);
    const turnsOnly = !stroke.arc && [0, 1, 2].every((i) => stroke.to[i] === here[i]);
    stroke.seconds = (60 * size) / rate;
    if (chance(0.1) && !turnsOnly) {
      write('G93', ...words, `F${number(60 / stroke.seconds)}`);
      write('G94');
    } else write(...words, `F${number(turnsOnly ? rate : rate / unit)}`);
    add(stroke);
  };

  const straight = () => {
    const chosen = someAxes();
    const to = somewhere(chosen);
    const words = chosen.map((axis) => word(axis, to[axis]!));
    if (chance(0.7)) return feed({ to }, [...code('G1'), ...words]);
    write(...code('G0'), ...words);
    add({ to });
  };
  const arc = () => {
    const [a, b, normal] = plane as [number, number, number];
    const [radius, first, sense] = [between(0.2, reach / 2), between(0, 7), pick([1, -1])];
    const [full, turns] = [chance(0.15), chance(0.2) ? pick([2, 3]) : 1];
    const part = full ? 2 * Math.PI : pick([between(0.05, 3), between(3.3, 6.2)]);
    const center = [here[a]! - radius * Math.cos(first), here[b]! - radius * Math.sin(first)];
    const others = chance(0.4) ? [normal, ...axes.filter((i) => i > 2 && chance(0.3))] : [];
    const to = somewhere(others);
    if (!full)
      [to[a], to[b]] = [
        center[0]! + radius * Math.cos(first + sense * part),
        center[1]! + radius * Math.sin(first + sense * part),
      ];
    const where =
      !full && chance(0.4)
        ? [`R${number((part > Math.PI ? -radius : radius) / unit)}`]
        : [a, b].map(
            (axis, i) =>
              'IJK'[axis]! +
              (absoluteCenters
                ? absolute(axis, center[i]!)
                : scaled(axis, center[i]! - here[axis]!)),
          );
    const words = [...(full ? [] : [a, b]), ...others].map((axis) => word(axis, to[axis]!));
    motion = full ? '' : motion;
    const sweep = sense * (part + (turns - 1) * 2 * Math.PI);
    feed({ to, arc: { plane, center, sweep } }, [
      ...code(sense > 0 ? 'G3' : 'G2'),
      ...words,
      ...where,
      ...(turns > 1 ? [`P${turns}`] : []),
    ]);
  };
  const drill = () => {
    const [a, b, normal] = plane as [number, number, number];
    const [kind, fully, rate] = [pick(['G81', 'G82', 'G83']), chance(0.5), 3000];
    const [initial, depth, peck] = [here[normal]!, between(1, 6), between(1, 3)];
    const top = initial + between(-5, 2);
    const go = (height: number, feeding = false, point = here) =>
      add({
        to: point.with(normal, height),
        seconds: feeding ? (60 * (here[normal]! - height)) / rate : undefined,
      });
    for (let hole = 0; hole < 3; hole++) {
      const place = somewhere([a, b]);
      const heights = relative
        ? [scaled(normal, -depth), scaled(normal, top - initial)]
        : [absolute(normal, top - depth), absolute(normal, top)];
      const setup = [
        fully ? 'G98' : 'G99',
        kind,
        letters[normal]! + heights[0]!,
        `R${heights[1]!}`,
        `F${number(rate / unit)}`,
      ];
      const extra = { G82: ['P0.01'], G83: [`Q${number(peck / unit)}`] }[kind] ?? [];
      write(...(hole === 0 ? [...setup, ...extra] : []), word(a, place[a]!), word(b, place[b]!));
      if (here[normal]! < top) go(top);
      go(here[normal]!, false, place);
      go(top);
      for (let reached = peck; kind === 'G83' && reached < depth; reached += peck) {
        go(top - reached, true);
        go(top);
        go(top - reached + 0.254);
      }
      go(top - depth, true);
      go(fully ? Math.max(top, initial) : top);
    }
    write('G80');
    motion = '';
  };
  const machineMove = () => {
    const axis = pick(axes);
    const to = somewhere([axis]);
    if (relative || chance(0.5)) {
      write('G28', word(axis, to[axis]!));
      add({ to });
      return add({ to: to.with(axis, 0) });
    }
    write('G53', (motion = 'G0'), letters[axis]! + scaled(axis, to[axis]!));
    add({ to });
  };
  const declare = () => {
    const [axis, value] = [pick(axes), between(-20, 20)];
    write('G92', letters[axis]! + scaled(axis, value));
    shift[axis] = here[axis]! - offset[axis]! - value;
  };
  const changeMode = () => {
    const mode = pick([
      'G17',
      'G18',
      'G19',
      'G20',
      'G21',
      'G54',
      'G55',
      'G90',
      'G91',
      'G90.1',
      'G91.1',
      'G61',
      'G64',
      'G40',
      'G49',
    ]);
    write(mode);
    if (mode in PLANES) plane = PLANES[mode as 'G17'];
    if (mode in OFFSETS) offset = OFFSETS[mode as 'G54'];
    if (/G2[01]/.test(mode)) unit = mode === 'G20' ? 25.4 : 1;
    if (/G9[01]$/.test(mode)) relative = mode === 'G91';
    if (mode.endsWith('.1')) absoluteCenters = mode === 'G90.1';
  };

  const actions = [
    straight,
    straight,
    straight,
    arc,
    arc,
    arc,
    changeMode,
    changeMode,
    changeMode,
    drill,
    machineMove,
    declare,
  ];
  while (lines.length < length) pick(actions)();
  return { text: `${lines.join('\n')}\nM2\n`, strokes };
}
