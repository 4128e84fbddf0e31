/** One page for each chapter of the manual. */
import type { CardFunction, Chapter, Model, Param } from '../../model/model.js';
import {
  cPrototype,
  describeAddresses,
  describeAppliesTo,
  describeErratum,
  describeLength,
  describeRange,
  describeSection,
} from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { methodName, variableName } from '../python/names.js';
import { describeExample } from './example.js';
import { Links } from './links.js';
import { code, codeBlock, joined, pageTemplate, table, text, type Cell } from './markdown.js';

const chapterPage = pageTemplate('chapter');
const PROTOTYPE_WIDTH = 88;

const isAddress = ({ role }: Param): boolean => ['card', 'node', 'slot', 'count'].includes(role);
const inC = ({ cType, c }: Param): string => code(`${cType} ${c}`);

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

function addressRows({ address, params }: CardFunction): Cell[][] {
  const parts = params.filter(isAddress).map(inC).join('<br>');
  const meanings = {
    card: 'The card: `{ card }`, or its number in Python.',
    node: 'The device: `{ card, node }`.',
    slot: 'The axis or module: `{ card, node, slot }`.',
  };
  if (address.kind === 'none') return [];
  if (address.kind === 'list') return [[parts, names('addresses'), describeAddresses(address)]];
  const python = address.kind === 'card' ? 'card' : 'address';
  return [[parts, names('address', python), meanings[address.kind]]];
}

function describeMeaning({ meaning, doc }: Param, links: Links): Cell {
  switch (meaning.kind) {
    case 'enum':
      return joined(!doc && text(meaning.enum.summary), `See ${links.type(meaning.enum.name)}.`);
    case 'bits':
      return `See ${links.type(meaning.bits.name)}.`;
    case 'flag':
      return 'A boolean; 1 or 0 in C.';
    case 'bitList':
      return `A list of the first word's set bits, the lowest being ${meaning.first}.`;
    default:
      return undefined;
  }
}

function paramRow(param: Param, fn: CardFunction, links: Links): Cell[] {
  const { role, name, length, atMost, notMultipleOf } = param;
  if (role === 'length') return [inC(param), '', `A wrapper takes ${code(name)} from the list.`];
  const isResult = role === 'output' && fn.outputs.length === 1;
  const limits = [
    describeRange(param),
    atMost && `at most ${code(atMost)}`,
    notMultipleOf !== undefined && `no multiple of ${notMultipleOf}`,
  ];
  const meaning = joined(
    role === 'output' && '**Output.**',
    param.doc && text(param.doc),
    describeMeaning(param, links),
    !(length?.kind === 'fixed' && length.count === 1) && describeLength(param),
    links.assumedInFull(param),
  );
  return [
    inC(param),
    isResult ? 'returned' : names(name),
    meaning,
    param.unit && text(param.unit),
    limits.filter(Boolean).join(', '),
  ];
}

function notes(fn: CardFunction, links: Links): string {
  const omitted = fn.cardLibraryOmits.map(code).join(', ');
  return joined(
    fn.draft && 'A draft: the directions and lengths of its pointers are unconfirmed.',
    fn.sideEffect && text(fn.sideEffect),
    fn.remarks && 'A wrapper returns the remark with which the card accepted the call, if any.',
    omitted && `The card DLL, loaded without the dispatcher, takes no ${omitted}.`,
    fn.formerly.length > 0 && `Formerly ${fn.formerly.map(code).join(', ')}.`,
    links.assumedInFull(fn),
  );
}

function entry(fn: CardFunction, links: Links): object {
  const method = /^\d/.test(fn.name) ? `api['${fn.name}']` : `api.${fn.name}`;
  const wrappers = `TypeScript: ${code(method)}. Python: ${code(`api.${methodName(fn)}`)}.`;
  const section = describeSection(fn).replace(/^./, (first) => first.toUpperCase());
  const rows = fn.params.filter((it) => !isAddress(it)).map((it) => paramRow(it, fn, links));
  return {
    symbol: fn.symbol,
    summary: joined(text(fn.summary), notes(fn, links)),
    facts: joined(!fn.draft && wrappers, `${section}.`, text(describeAppliesTo(fn) ?? '')),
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
  return model.chapters.map(({ number, title, slug, source, declared }: Chapter) => {
    const contents = table(
      ['Manual', 'Function', 'Purpose'],
      declared.map((fn) => [
        fn.section,
        `[${code(fn.symbol)}](#${fn.symbol.toLowerCase()})`,
        text(fn.summary),
      ]),
    );
    const functions = declared.map((fn) => entry(fn, links));
    const context = { number, title: text(title), contents, functions };
    return chapterPage(source, context, `functions/${slug}.md`);
  });
}
