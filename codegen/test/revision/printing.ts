/** Prints a model as Delta would: a header that is right, and a manual with its errata. */

const CALLBACK = (name) => `void (__stdcall *${name})(U16 CardNo, U16 NodeID)`;

function declare(type, name) {
  if (type === 'CALLBACK') return CALLBACK(name);
  return `${type === 'CSTR' ? 'char*' : type} ${name}`;
}

function printPrototype({ returns, symbol, params }) {
  return `${returns} PASCAL ${symbol}(${params.map(({ cType, c }) => declare(cType, c)).join(', ')});`;
}

export const printHeader = (functions) =>
  `#pragma once\n${functions.map(printPrototype).join('\n')}\n`;

/** The header of one DLL, with what that alone declares and in its own form. */
export function printHeaderOf(dll, { declared, structs }) {
  const own = declared
    .filter(({ onlyIn = dll, declaredIn = onlyIn }) => declaredIn === dll)
    .map((fn) => (dll === 'dispatcher' ? fn : inCardLibrary(fn)));
  const types = structs.map(({ c, fields }) => {
    const members = fields.map((field) => `\t${declare(field.cType, field.c)};\n`);
    return `typedef struct\n{\n${members.join('')}} ${c};\n`;
  });
  return types.join('') + printHeader(own);
}

const inCardLibrary = (fn) => ({
  ...fn,
  params: fn.params
    .filter(({ c }) => !fn.cardLibraryOmits.includes(c))
    .map((param) => ({ ...param, cType: fn.cardLibraryTypes[param.c] ?? param.cType })),
});

export const printCodes = ({ errors }) =>
  errors.members.map(({ c, value }) => `#define ${c} ${value}\n`).join('');

export const surviving = ({ declared }) =>
  declared.filter(({ section, sectionInferred }) => section && !sectionInferred);

function printSection({ section, symbol, returns, params, erratum = {} }) {
  const list = params
    .filter(({ c }) => !erratum.omits?.includes(c))
    .map(({ c, cType }) => {
      const type = erratum.garbles === c ? cType.slice(1) : (erratum.types?.[c] ?? cType);
      return declare(type, c) + (erratum.noCommaAfter === c ? ' ' : ', ');
    })
    .join('')
    .replace(/, $/, '');
  const head = `Chapter ${section.split('.')[0]} Some API | PCI-DMC-A01 / PCI-DMC-B01`;
  const prototype = `${returns} PASCAL ${erratum.symbol ?? symbol} (${list})`;
  return `${head} ${section} ${erratum.heading ?? symbol} FORMAT ${prototype} Purpose Does it.`;
}

/** One page a line. */
export const printManual = (functions) => `${functions.map(printSection).join('\n')}\n`;
