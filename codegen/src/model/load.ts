import { buildModel } from './build.js';
import type { Model } from './model.js';
import type { SpecFile } from '../spec/files.js';
import { ParsedSpec } from '../spec/parsed-spec.js';
import { SpecError } from '../spec/problems.js';
import { checkSchema } from '../spec/schema.js';

const FORMAT_VERSION = 1;

function checkFormatVersion(spec: ParsedSpec): void {
  const stating = spec.files.filter(({ data }) => data.formatVersion !== undefined);
  if (stating.length === 0) {
    const message = `No file states the format. Add "formatVersion: ${FORMAT_VERSION}".`;
    spec.add({ file: 'spec/spec.yaml', line: 1, column: 1, message });
  }
  for (const { data } of stating) {
    if (data.formatVersion === FORMAT_VERSION) continue;
    const message = `This generator reads format ${FORMAT_VERSION}, not ${JSON.stringify(data.formatVersion)}.`;
    throw new SpecError([{ ...spec.placeOf(data, 'formatVersion'), message }]);
  }
}

/** The model, and the files as they were parsed. Throws a SpecError with every problem found. */
export function loadSpec(files: readonly SpecFile[]): { model: Model; spec: ParsedSpec } {
  const spec = new ParsedSpec(files);
  const allParsed = spec.problems.length === 0;
  if (allParsed) checkFormatVersion(spec);
  checkSchema(spec);
  // Without one of its files, every name defined there would be reported as unknown.
  if (!allParsed || spec.files.some(({ data }) => spec.malformed.has(data))) {
    throw new SpecError(spec.problems);
  }
  const model = buildModel(spec);
  if (spec.problems.length > 0) throw new SpecError(spec.problems);
  return { model, spec };
}

/** Turns the spec's files into the model, or throws a SpecError with every problem found. */
export function loadModel(files: readonly SpecFile[]): Model {
  return loadSpec(files).model;
}
