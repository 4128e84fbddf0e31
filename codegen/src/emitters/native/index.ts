/** C sources for the tests of the native boundary. They hold no text from the spec but names. */
import { cDeclaration, cElements, cName, cReturnType } from '../../model/c-code.js';
import { numberType } from '../../model/c-types.js';
import type { CardFunction, Param } from '../../model/model.js';
import { generatedHeader, type Emitter } from '../../output/output.js';
import { template } from '../../output/templates.js';

const FILES = ['pci_dmc.h', 'probe.c', 'dispatcher.c'];

interface CFunction {
  readonly symbol: string;
  readonly returnsStatus: boolean;
  readonly returns: string;
  readonly params: string;
  readonly args: string;
  /** The preprocessor's condition for a build to export it. */
  readonly condition: string | false;
  readonly dispatched: boolean;
  readonly records: readonly string[];
  readonly fills: readonly string[];
  /** The card DLL's own form of it, where that differs. */
  readonly inCardLibrary: CFunction | false;
}

function record(param: Param, fn: CardFunction): string {
  if (param.type === 'CSTR') return `record_text(${cName(param)})`;
  if (param.type === 'CALLBACK') return `record_callback(${cName(param)})`;
  if (!param.pointer) return `record_number(${cName(param)})`;
  if (param.role === 'output') return 'record_output()';
  return `RECORD_LIST(${cName(param)}, ${cElements(param, fn)})`;
}

function fill(param: Param, fn: CardFunction): string {
  const macro = numberType(param.type)!.integer ? 'FILL' : 'FILL_FLOATS';
  return `${macro}(${cName(param)}, ${fn.params.indexOf(param)}, ${cElements(param, fn)})`;
}

function cFunction(fn: CardFunction, omitted: readonly string[] = []): CFunction {
  const params = fn.params.filter(({ c }) => !omitted.includes(c));
  const differs = omitted.length === 0 && fn.cardLibraryOmits.length > 0;
  const conditions = { dispatcher: '!defined(CARD_LIBRARY)', cardLibrary: '!defined(DISPATCHER)' };
  return {
    symbol: fn.symbol,
    returnsStatus: fn.returns !== 'void',
    returns: cReturnType(fn),
    params: params.map(cDeclaration).join(', ') || 'void',
    args: params.map(cName).join(', '),
    condition: fn.onlyIn ? conditions[fn.onlyIn] : false,
    dispatched: !fn.onlyIn,
    records: params.map((param) => record(param, fn)),
    fills: params.filter(({ role }) => role === 'output').map((param) => fill(param, fn)),
    inCardLibrary: differs && cFunction(fn, fn.cardLibraryOmits),
  };
}

export const emit: Emitter = (model) => {
  const functions = model.declared.map((fn) => cFunction(fn));
  const context = { header: generatedHeader('spec/functions/'), functions };
  return FILES.map((file) => ({
    path: `test/native/generated/${file}`,
    content: template(new URL(`./${file}.hbs`, import.meta.url))(context),
  }));
};
