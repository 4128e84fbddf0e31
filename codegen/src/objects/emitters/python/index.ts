/** Python's machine layer: a class for each served object, blocking and for asyncio. */
import { variableName } from '../../../emitters/python/names.js';
import { snakeCase } from '../../../model/names.js';
import type { OutputFile } from '../../../output/output.js';
import type { ObjectModel } from '../../model/model.js';
import { Catalog } from './catalog.js';
import { emitClasses } from './classes.js';
import { camelCaseNames, listed, objectsFile, proseOf } from './files.js';
import { emitErrors, emitRecords } from './values.js';

/** The package finds a field's name in the host from its own, with no table. */
function checkReversible(name: string): void {
  const back = variableName(name).replace(/_(.?)/g, (_, next: string) => next.toUpperCase());
  if (back !== name)
    throw new Error(`Python would call ${name} ${snakeCase(name)}, which is ${back}. Rename it.`);
}

export function emit(model: ObjectModel): OutputFile[] {
  const catalog = new Catalog(model);
  const prose = proseOf(model);
  const names = listed('NAMES', camelCaseNames(model));
  const files = [
    objectsFile('__init__.py', ''),
    objectsFile(
      'names.py',
      `${names}\n"""What a message of the host calls a method or an option."""`,
    ),
    emitClasses(catalog, prose, 'blocking'),
    emitClasses(catalog, prose, 'aio'),
    emitErrors(catalog, prose),
    emitRecords(catalog, prose),
  ];
  for (const { fields } of catalog.records.values())
    for (const { name } of fields) checkReversible(name);
  return files;
}
