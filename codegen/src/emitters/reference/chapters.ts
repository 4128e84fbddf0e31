/** One page for each chapter of the manual, and each topic beyond it. */
import type { CardFunction, Chapter, Model, Param } from '../../model/model.js';
import {
  assumptionsOf,
  chapterHeading,
  cPrototype,
  describeAddresses,
  describeAppliesTo,
  describeErratum,
  describeLength,
  describeMeaning,
  describeParam,
  describePointers,
  describeRange,
  describeSection,
  spellParam,
} from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { methodName, variableName } from '../python/names.js';
import { describeExample } from './example.js';
import { Links } from './links.js';
import { code, codeBlock, joined, pageTemplate, table, text, type Cell } from './markdown.js';

const chapterPage = pageTemplate('chapter');
const PROTOTYPE_WIDTH = 88;

const isAddress = ({ role }: Param): boolean => ['card', 'node', 'slot', 'count'].includes(role);
const inC = (param: Param): string => code(spellParam(param));

function prototype(fn: CardFunction): string {
  const lines = [''];
  for (const part of `${cPrototype(fn)};`.split(/(?<=,) /)) {
    const last = lines.pop()!;
    if (last && last.length + part.length >= PROTOTYPE_WIDTH) lines.push(last, `    ${part}`);
    else lines.push(joined(last, part));
  }
  return codeBlock('c', lines.join('\n'));
}

function names(typescript: string, python = variableName(typescript)): string {
  return [...new Set([typescript, python])].map(code).join('<br>');
}

function addressRows({ address, params, wrapped }: CardFunction): Cell[][] {
  const parts = params.filter(isAddress).map(inC).join('<br>');
  const meanings = {
    card: 'The card: `{ card }`, or its number in Python.',
    node: 'The device: `{ card, node }`.',
    slot: 'The axis or module: `{ card, node, slot }`.',
  };
  if (address.kind === 'none') return [];
  if (address.kind === 'list')
    return [[parts, wrapped && names('addresses'), describeAddresses(address)]];
  const python = address.kind === 'card' ? 'card' : 'address';
  return [[parts, wrapped && names('address', python), meanings[address.kind]]];
}

function describeType({ meaning }: Param, links: Links): Cell {
  switch (meaning.kind) {
    case 'enum':
      return `See ${links.type(meaning.enum.name)}.`;
    case 'struct': {
      const fields = meaning.struct.fields.map(
        (it) => `${code(it.name)}: ${text(describeParam(it))}`,
      );
      return `Each is ${code(meaning.struct.name)}.<br>${fields.join('<br>')}<br>`;
    }
    case 'bits':
      return `See ${links.type(meaning.bits.name)}.`;
    case 'flag':
      return `A boolean; ${meaning.trueValue} or 0 in C.`;
    case 'bitList':
      return `A list of the word's set bits, the lowest being ${meaning.first}.`;
    default:
      return undefined;
  }
}

function paramRow(param: Param, fn: CardFunction, links: Links): Cell[] {
  const { role, name, length, atMost, notMultipleOf } = param;
  if (role === 'length') {
    const passed = param.always
      ? `passes ${param.always} as ${code(name)}`
      : `takes ${code(name)} from the list`;
    return [
      inC(param),
      '',
      joined(
        param.doc && text(param.doc),
        fn.wrapped ? `A wrapper ${passed}.` : `It is ${code(name)} here.`,
      ),
    ];
  }
  const isResult = role === 'output' && fn.outputs.length === 1;
  const limits = [
    describeRange(param),
    atMost && `at most ${code(atMost)}`,
    notMultipleOf !== undefined && `no multiple of ${notMultipleOf}`,
  ];
  const meaning = joined(
    role === 'output' && (param.alsoInput ? '**Input and output.**' : '**Output.**'),
    param === fn.alternative?.param && `**In place of ${code(fn.alternative.replaces.name)}.**`,
    text(describeMeaning(param) ?? ''),
    describeType(param, links),
    !(length?.kind === 'fixed' && length.count === 1) && describeLength(param),
    links.assumed(param),
  );
  return [
    inC(param),
    fn.wrapped && (isResult && !param.alsoInput ? 'returned' : names(name)),
    meaning,
    param.unit && text(param.unit),
    limits.filter(Boolean).join(', '),
  ];
}

function notes(fn: CardFunction): string {
  const omitted = fn.cardLibraryOmits.map(code).join(', ');
  const retyped = Object.entries(fn.cardLibraryTypes).map(([c, cType]) =>
    code(spellParam({ cType, c })),
  );
  return joined(
    fn.sideEffect && text(fn.sideEffect),
    fn.remarks && 'A wrapper returns the remark with which the card accepted the call, if any.',
    omitted && `The card DLL, loaded without the dispatcher, takes no ${omitted}.`,
    retyped.length > 0 && `The card DLL's header declares ${retyped.join(', ')}.`,
    fn.formerly.length > 0 && `Formerly ${fn.formerly.map(code).join(', ')}.`,
  );
}

function entry(fn: CardFunction, links: Links): object {
  const method = /^\d/.test(fn.name) ? `api['${fn.name}']` : `api.${fn.name}`;
  const wrappers = `TypeScript: ${code(method)}. Python: ${code(`api.${methodName(fn)}`)}.`;
  const section = describeSection(fn).replace(/^./, (first) => first.toUpperCase());
  const rows = [...fn.params, fn.alternative?.param ?? []]
    .flat()
    .filter((it) => !isAddress(it))
    .map((it) => paramRow(it, fn, links));
  return {
    symbol: fn.symbol,
    summary: joined(text(fn.summary), notes(fn)),
    facts: joined(fn.wrapped && wrappers, `${section}.`, text(describeAppliesTo(fn) ?? '')),
    evidence: joined(
      `[Evidence](../README.md#evidence): ${fn.evidence}.`,
      describePointers(fn),
      fn.wrapped &&
        fn.padded &&
        'A wrapper pads each buffer, and checks the padding after the call.',
    ),
    assumed: assumptionsOf(fn).assumes.map((it) => links.assumedInFull({ assumes: [it] })),
    prototype: prototype(fn),
    params: table(
      ['C', 'TypeScript<br>Python', 'Meaning', 'Unit', 'Range'],
      [...addressRows(fn), ...rows].map((row) => Array.from({ length: 5 }, (_, i) => row[i])),
    ),
    erratum: fn.erratum ? describeErratum(fn.erratum) : '',
    example: describeExample(fn),
  };
}

export function emitChapters(model: Model): OutputFile[] {
  const links = new Links(model, '../');
  return model.chapters.map((chapter: Chapter) => {
    const { slug, source, declared } = chapter;
    const contents = table(
      ['Manual', 'Function', 'Purpose'],
      declared.map((fn) => [
        fn.section,
        `[${code(fn.symbol)}](#${fn.symbol.toLowerCase()})`,
        text(fn.summary),
      ]),
    );
    const functions = declared.map((fn) => entry(fn, links));
    const context = {
      heading: chapterHeading({ ...chapter, title: text(chapter.title) }),
      contents,
      functions,
    };
    return chapterPage(source, context, `functions/${slug}.md`);
  });
}
