/** Turns the compiler's types into the model's, and collects the named ones that it meets. */
import { ts } from 'ts-morph';
import type { Alias, Enum, Field, Type } from './model.js';
import { docOf, errorBaseOf, fileOf, hasTag, isBuiltIn, isServed } from './symbols.js';

const { TypeFlags, SymbolFlags } = ts;
/** A longer choice of texts, such as the names of all functions, is any text. */
const MOST_LITERALS = 64;
const WRAPPERS: Readonly<Record<string, 'promise' | 'stream'>> = {
  Promise: 'promise',
  PromiseLike: 'promise',
  Iterable: 'stream',
  AsyncIterable: 'stream',
};

function union(parts: readonly Type[]): Type {
  const of = [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()];
  return of.length === 1 ? of[0]! : { kind: 'union', of };
}

export class TypeReader {
  /** In the order in which they were met. */
  readonly classes = new Map<string, ts.Type>();
  readonly aliases = new Map<string, Alias>();
  readonly enums = new Map<string, Enum>();
  readonly #named = new Map<string, ts.Type>();

  constructor(private readonly checker: ts.TypeChecker) {}

  read(type: ts.Type): Type {
    const { flags } = type;
    if (flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter))
      return { kind: 'unknown' };
    if (flags & (TypeFlags.VoidLike | TypeFlags.Null | TypeFlags.Never))
      return { kind: 'undefined' };
    if (flags & TypeFlags.Boolean) return { kind: 'boolean' };
    if (flags & TypeFlags.EnumLike) return this.#enum(type);
    if (type.isStringLiteral() || type.isNumberLiteral())
      return { kind: 'literal', value: type.value };
    if (flags & TypeFlags.BooleanLiteral)
      return { kind: 'literal', value: this.checker.typeToString(type) === 'true' };
    if (flags & TypeFlags.NumberLike) return { kind: 'number' };
    if (flags & TypeFlags.StringLike) return { kind: 'string' };
    return this.#special(type) ?? this.#namedOrNot(type);
  }

  field(symbol: ts.Symbol): Field {
    const { checker } = this;
    const declaration = symbol.valueDeclaration;
    const optional =
      declaration && ts.isParameter(declaration)
        ? checker.isOptionalParameter(declaration)
        : (symbol.flags & SymbolFlags.Optional) !== 0;
    const type = checker.getTypeOfSymbol(symbol);
    return {
      name: symbol.name,
      doc: docOf(checker, symbol),
      type: this.read(optional ? this.#defined(type) : type),
      optional,
    };
  }

  #defined(type: ts.Type): ts.Type {
    return type.isUnion() ? this.checker.getNonNullableType(type) : type;
  }

  #special(type: ts.Type): Type | undefined {
    const { checker } = this;
    const parts = (): Type[] =>
      checker.getTypeArguments(type as ts.TypeReference).map((part) => this.read(part));
    if (checker.isArrayType(type)) return { kind: 'list', of: parts()[0]! };
    if (checker.isTupleType(type)) return { kind: 'tuple', of: parts() };
    if (errorBaseOf(type)) return { kind: 'error' };
    const [signature] = type.getCallSignatures();
    if (signature) {
      const params = signature.parameters.map((param) => this.field(param));
      return { kind: 'function', params, result: this.read(signature.getReturnType()) };
    }
    const name = isBuiltIn(type.symbol) ? type.symbol.name : '';
    if (name === 'AbortSignal') return { kind: 'signal' };
    if (name === 'Float64Array') return { kind: 'numbers' };
    if (Object.hasOwn(WRAPPERS, name)) return { kind: WRAPPERS[name]!, of: parts()[0]! };
    // `Pick` and `Record` are declared by the compiler too, but make plain records.
    if (name && name !== '__type') throw new Error(`A ${name} cannot be sent to or from a host.`);
    return undefined;
  }

  #namedOrNot(type: ts.Type): Type {
    const { checker } = this;
    const own = type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface);
    const symbol = own ? type.symbol : type.aliasSymbol;
    if (!symbol || isBuiltIn(symbol)) return this.#structure(type);
    const { name } = symbol;
    const met = this.#named.get(name);
    if (met && (met.aliasSymbol ?? met.symbol) !== (type.aliasSymbol ?? type.symbol))
      throw new Error(`Two served types are named ${name}. Rename the one in ${fileOf(symbol)}.`);
    this.#named.set(name, type);
    const hasMethods = type.getProperties().some(({ flags }) => flags & SymbolFlags.Method);
    if (own && (hasMethods || symbol.flags & SymbolFlags.Class || hasTag(symbol, 'served'))) {
      this.classes.set(name, type);
      return { kind: 'class', name };
    }
    if (!met)
      this.aliases.set(name, { name, doc: docOf(checker, symbol), type: this.#structure(type) });
    return { kind: 'alias', name };
  }

  #structure(type: ts.Type): Type {
    if (type.isUnion()) return this.#union(type);
    const values = type.getStringIndexType();
    if (values) return { kind: 'map', of: this.read(values) };
    const fields = type.getProperties().filter(isServed);
    return { kind: 'record', fields: fields.map((field) => this.field(field)) };
  }

  #union(type: ts.UnionType): Type {
    const defined = this.#defined(type);
    if (defined !== type) {
      const rest = this.read(defined);
      return union([...(rest.kind === 'union' ? rest.of : [rest]), { kind: 'undefined' }]);
    }
    const { types } = type;
    if (
      types.length > MOST_LITERALS &&
      types.every(({ flags }) => flags & (TypeFlags.StringLiteral | TypeFlags.UniqueESSymbol))
    )
      return { kind: 'string' };
    const flags = types.filter((part) => part.flags & TypeFlags.BooleanLiteral);
    return union(
      types.map((part) =>
        flags.length === 2 && flags.includes(part) ? { kind: 'boolean' } : this.read(part),
      ),
    );
  }

  #enum(type: ts.Type): Type {
    const { checker } = this;
    const declared = type.symbol.valueDeclaration!;
    const declaration = (
      ts.isEnumMember(declared) ? declared.parent : declared
    ) as ts.EnumDeclaration;
    const symbol = checker.getSymbolAtLocation(declaration.name)!;
    const { name } = symbol;
    if (!this.enums.has(name)) {
      const members = declaration.members.map((member) => {
        const own = checker.getSymbolAtLocation(member.name)!;
        return {
          name: own.name,
          doc: docOf(checker, own),
          value: checker.getConstantValue(member)!,
        };
      });
      const fromSpec = fileOf(symbol).includes('/generated/');
      this.enums.set(name, { name, doc: docOf(checker, symbol), members, fromSpec });
    }
    return { kind: 'enum', name };
  }
}
