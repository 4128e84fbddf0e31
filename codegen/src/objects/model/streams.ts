/** Reads the streams: those of `observe`, and the functions of the host's `Sampling`. */
import type { ts } from 'ts-morph';
import type { ObservedClass, StreamMember, Streams } from './model.js';
import type { Sources } from './sources.js';
import { declaredTypeOf, docOf } from './symbols.js';
import type { TypeReader } from './types.js';

export function readStreams({ checker, root }: Sources, types: TypeReader): Streams {
  const typeNamed = (wanted: string): ts.Type =>
    declaredTypeOf(
      checker,
      root.find(({ name }) => name === wanted)!,
    );

  function streamOf(symbol: ts.Symbol): StreamMember {
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = type.getCallSignatures();
    const observable = (signature?.getReturnType() ?? type) as ts.TypeReference;
    return {
      name: symbol.name.replace(/\$$/, ''),
      doc: docOf(checker, symbol),
      params: signature?.parameters.map((param) => types.field(param)),
      item: types.read(checker.getTypeArguments(observable)[0]!),
    };
  }

  const observed = typeNamed('Observe')
    .getCallSignatures()
    .map((signature): ObservedClass => {
      const result = signature.getReturnType();
      return {
        name: result.symbol.name,
        doc: docOf(checker, result.symbol),
        params: signature.parameters.map((param) => types.field(param)),
        streams: result.getProperties().map(streamOf),
      };
    });
  return { observed, functions: typeNamed('Sampling').getProperties().map(streamOf) };
}
