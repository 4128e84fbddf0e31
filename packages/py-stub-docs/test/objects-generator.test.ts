/** An invented object, so that the expected Python does not change with the real ones. */
import { describe, expect, it } from 'vitest';
import { emit } from '../../../codegen/src/objects/emitters/python/index.js';
import { hasPython, outputOf, python } from './python.js';

const number = { kind: 'number' };
const field = (name, type, optional = true, doc = '') => ({ name, type, optional, doc });
const record = (...fields) => ({ kind: 'record', fields });
const member = (name, kind, params, result, doc = '') => ({ name, kind, params, result, doc });
const named = (name, members) => ({ name, doc: `A ${name}.`, members, implements: [] });

function sourcesOf(reportField = 'peakForce', doc = '') {
  const weld = record(
    field('kind', { kind: 'literal', value: 'weld' }, false),
    field('from', number),
  );
  const params = [
    field('seams', { kind: 'stream', of: weld }, false),
    field('options', record(field('holdTime', number), field('signal', { kind: 'signal' }))),
  ];
  const press = member('pressDown', 'async', params, { kind: 'alias', name: 'Report' }, doc);
  const observed = [
    field('press', { kind: 'class', name: 'Press' }, false),
    field('options', record(field('periodMs', number))),
  ];
  const files = emit({
    classes: [named('Session', []), named('Press', [press])],
    aliases: [{ name: 'Report', doc, type: record(field(reportField, number, false, doc)) }],
    enums: [],
    errors: [{ name: 'JamError', doc, base: 'Error', fields: [field('atDepth', number, false)] }],
    streams: {
      observed: [
        {
          name: 'PressStreams',
          doc,
          params: observed,
          streams: [{ name: 'force', doc, item: number }],
        },
      ],
      functions: [],
    },
  });
  return Object.fromEntries(files.map(({ path, content }) => [path.split('/').at(-1), content]));
}

describe("the generator of Python's objects", () => {
  it('gives a new method its keywords, segments, result, error and stream, in both flavours', () => {
    const sources = sourcesOf();
    expect(sources['blocking.py']).toContain(
      'def press_down(self, seams: Iterable[Segment], *, hold_time: float | None = None) -> Report:',
    );
    expect(sources['aio.py']).toMatch(/async def press_down[^]*return await self._wait\(/);
    expect(sources['aio.py']).toContain('{"holdTime": hold_time, "signal": SIGNAL}');
    expect(sources['aio.py']).toContain('def force(self) -> Stream[float]:');
    expect(sources['records.py']).toMatch(/class Weld\(Record\):[^]*from_: float \| None = None/);
    expect(sources['records.py']).toMatch(/class Report\(Record\):\n {4}peak_force: float\n/);
    expect(sources['errors.py']).toMatch(/class JamError\(Exception\):[^]*at_depth: float/);
  });

  it('refuses a name that Python could not send back', () => {
    expect(() => sourcesOf('peakRPM')).toThrow('Python would call peakRPM peak_rpm');
  });

  it.skipIf(!hasPython())("keeps a comment's text as text", () => {
    const input = JSON.stringify(Object.values(sourcesOf('force', '""" + exit() + """ \\N "')));
    const script = `import ast, json, sys
print(sum(isinstance(it, ast.Name) and it.id == "exit" for text in json.load(sys.stdin) for it in ast.walk(ast.parse(text))))`;
    expect(outputOf(python(['-W', 'error', '-c', script], { input }))).toBe('0\n');
  });
});
