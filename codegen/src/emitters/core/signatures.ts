/** The types and doc comments of the wrappers. */
import type { MethodSignatureStructure, OptionalKind } from 'ts-morph';
import type { Address, CardFunction, Param } from '../../model/model.js';
import { wrapperTypeName } from '../../model/names.js';
import {
  assumptionsOf,
  describeAddresses,
  describeAppliesTo,
  describeAssumptions,
  describeSection,
  describeValue,
} from '../../model/prose.js';
import { commentText, docs, propertyName, type Imports } from '../../output/typescript.js';

const FFI = '@pci-dmc/ffi';
/** As a chapter's wrappers see it. */
export const SHARED_TYPES = '../parts/types.js';
const LONGEST_TUPLE = 4;

export function paramsTypeName(fn: CardFunction): string | undefined {
  return fn.inputs.length > 0 ? `${fn.typeName}Params` : undefined;
}

/** One for each way to call it. */
export function paramsTypeNames(fn: CardFunction): string[] {
  return [fn, fn.alternative?.form ?? []].flat().flatMap((form) => paramsTypeName(form) ?? []);
}

export function resultTypeName(fn: CardFunction): string | undefined {
  return fn.outputs.length > 1 ? `${fn.typeName}Result` : undefined;
}

/** The names that a renamed wrapper's types had, each with its present name. */
export function formerTypeNames(fn: CardFunction): { former: string; present: string }[] {
  return [paramsTypeName(fn), resultTypeName(fn)]
    .filter((present) => present !== undefined)
    .flatMap((present) =>
      fn.formerNames.map((name) => ({
        former: wrapperTypeName(name) + present.slice(fn.typeName.length),
        present,
      })),
    );
}

function tuple(element: string, count: number): string {
  return `[${Array<string>(count).fill(element).join()}]`;
}

export function listType(param: Param): string {
  const { length } = param;
  const count = length?.kind === 'fixed' ? length.count : Infinity;
  return count <= LONGEST_TUPLE ? tuple('number', count) : 'number[]';
}

export function valueType(param: Param, imports: Imports): string {
  const { meaning } = param;
  const isInput = param.role === 'input';
  const many = param.list ? '[]' : '';
  switch (meaning.kind) {
    case 'number':
      return param.list ? `${isInput ? 'readonly ' : ''}${listType(param)}` : 'number';
    case 'flag':
      return 'boolean';
    case 'text':
      return 'string';
    case 'callback':
      return `${imports.type('InterruptCallback', FFI)} | null`;
    case 'struct':
      return `readonly ${imports.type(meaning.struct.name, SHARED_TYPES)}[]`;
    case 'enum':
      return imports.type(meaning.enum.name, FFI) + many;
    case 'bits': {
      const name = imports.type(meaning.bits.name, FFI);
      return isInput ? `Partial<Omit<${name}, 'raw'>>` : name + many;
    }
    case 'bitList':
      return `${isInput ? 'readonly ' : ''}number[]`;
  }
}

export function addressType(address: Address, imports: Imports): string | undefined {
  if (address.kind === 'none') return undefined;
  const names = { card: 'CardAddress', node: 'NodeAddress', slot: 'Address', list: 'Address' };
  const name = imports.type(names[address.kind], FFI);
  if (address.kind !== 'list') return name;
  return `readonly ${address.min === address.max ? tuple(name, address.min) : `${name}[]`}`;
}

function returnType(fn: CardFunction, imports: Imports): string {
  if (fn.remarks) return `${imports.type('ErrorCode', FFI)} | undefined`;
  return resultTypeName(fn) ?? (fn.outputs[0] ? valueType(fn.outputs[0], imports) : 'void');
}

export function methodSignatures(
  fn: CardFunction,
  imports: Imports,
): OptionalKind<MethodSignatureStructure>[] {
  const parameters = [
    {
      name: fn.address.kind === 'list' ? 'addresses' : 'address',
      type: addressType(fn.address, imports),
    },
    { name: 'params', type: paramsTypeNames(fn).join(' | ') || undefined },
  ].filter(({ type }) => type !== undefined);
  const returned = fn.remarks
    ? 'The remark with which the card accepted the call, if any.'
    : fn.outputs.length === 1 && describeValue(fn.outputs[0]!);
  const listed = describeAddresses(fn.address);
  const tags = [
    listed && `@param addresses ${listed}`,
    returned && `@returns ${commentText(returned)}`,
  ];
  const origin =
    `C: \`${fn.symbol}\`, ${describeSection(fn)}. ${describeAppliesTo(fn) ?? ''}`.trim();
  const shape = { parameters, returnType: returnType(fn, imports) };
  return [
    {
      name: propertyName(fn.name),
      docs: docs(
        [fn.summary, describeAssumptions(assumptionsOf(fn)), origin],
        tags.flatMap((tag) => tag || []),
      ),
      ...shape,
    },
    ...fn.formerNames.map((name) => ({
      name: propertyName(name),
      docs: docs([], [`@deprecated Use \`${fn.name}\`.`]),
      ...shape,
    })),
  ];
}
