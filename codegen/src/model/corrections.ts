/** What a function records about documents that differ from it. */
import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { FunctionSource } from '../spec/source.js';
import { canStandIn } from './c-types.js';
import type { Param } from './model.js';
import { Scope } from './scope.js';

/** A correction that no longer applies is an error. */
export function checkCorrections(
  spec: ParsedSpec,
  source: FunctionSource,
  params: readonly Param[],
): void {
  const byCName = new Scope<Param>(spec, 'C parameter');
  for (const param of new Map(params.map((p) => [p.c, p])).values())
    byCName.define(param.c, param, source, 'params');
  byCName.resolveAll(source.cardLibraryOmits);
  for (const [c, type] of Object.entries(source.cardLibraryTypes ?? {})) {
    const own = byCName.resolve(c, source.cardLibraryTypes!, c)?.cType;
    if (own === undefined || (own !== type && canStandIn(own, String(type)))) continue;
    const message = `${c} is ${own}. The card DLL's type must be another number, or a pointer to as many bytes.`;
    spec.report(source.cardLibraryTypes!, c, message);
  }
  const [erratum] = spec.wellFormed(source.erratum && [source.erratum]);
  if (!erratum) return;
  byCName.resolveAll(erratum.omits);
  for (const key of ['noCommaAfter', 'garbles'] as const) {
    if (erratum[key]) byCName.resolve(erratum[key], erratum, key);
  }
  for (const [c, printed] of Object.entries(erratum.types ?? {})) {
    if (byCName.resolve(c, erratum.types!, c)?.cType !== printed) continue;
    spec.report(erratum.types!, c, `${c} really is ${printed}, so this is no erratum.`);
  }
}
