import { readFileSync } from 'node:fs';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { isObject, type ParsedSpec } from './parsed-spec.js';
import { didYouMean } from './problems.js';

let compiled: ValidateFunction | undefined;

function validator(): ValidateFunction {
  const read = (name: string): object =>
    JSON.parse(readFileSync(new URL(`../../../spec/schema/${name}`, import.meta.url), 'utf8'));
  compiled ??= new Ajv({ allErrors: true, verbose: true, allowUnionTypes: true })
    .addSchema(read('examples.schema.json'), 'examples.schema.json')
    .compile(read('spec.schema.json'));
  return compiled;
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping',
};

function isUnquotedNumber(error: ErrorObject): boolean {
  return (
    error.keyword === 'type' && error.params.type === 'string' && typeof error.data === 'number'
  );
}

function explain(error: ErrorObject, subject: string): string {
  const found = JSON.stringify(error.data)?.slice(0, 60);
  if (isUnquotedNumber(error))
    return `${subject} was read as the number ${found}. Put it in quotes.`;
  switch (error.keyword) {
    case 'required':
      return `The key "${error.params.missingProperty}" is missing.`;
    case 'type': {
      const wanted = [error.params.type].flat().map((type: string) => TYPE_WORDS[type] ?? type);
      return `${subject} must be ${wanted.join(' or ')}, not ${found}.`;
    }
    case 'enum':
      return `${subject} cannot be ${found}. Use one of: ${error.params.allowedValues.join(', ')}.`;
    case 'pattern':
      return `${found} must be ${error.parentSchema?.description ?? `like ${error.params.pattern}`}.`;
    default:
      return `${subject} ${error.message}.`;
  }
}

function record(spec: ParsedSpec, root: object, error: ErrorObject): void {
  const keys = error.instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const chain: unknown[] = [root];
  for (const key of keys) chain.push((chain.at(-1) as Record<string, unknown>)[key]);
  const value = chain.at(-1) as object;

  const strayKey: string | undefined = error.params.additionalProperty ?? error.propertyName;
  if (strayKey !== undefined) {
    const known = Object.keys(error.parentSchema?.properties ?? {});
    const message = error.propertyName
      ? explain(error, 'The key')
      : `Unknown key "${strayKey}".${didYouMean(strayKey, known)}`;
    spec.add({ ...spec.placeOf(value, strayKey, 'key'), message });
    return;
  }

  const owner = (chain.at(-2) ?? root) as Record<string, unknown>;
  const key = keys.at(-1);
  spec.report(owner, key, explain(error, Array.isArray(owner) ? 'The entry' : `"${key}"`));
  if (isUnquotedNumber(error)) owner[key!] = String(error.data);
  else {
    const suspects = error.keyword === 'required' ? chain : chain.slice(0, -1);
    spec.malformed.add(suspects.findLast((part) => isObject(part) && !Array.isArray(part)) ?? root);
  }
}

/** Checks every file against the JSON Schema, and records what it finds in the spec. */
export function checkSchema(spec: ParsedSpec): void {
  const validate = validator();
  for (const { data } of spec.files) {
    if (validate(data)) continue;
    for (const error of validate.errors ?? []) {
      // These two only repeat the errors found beneath them.
      if (error.keyword !== 'if' && error.keyword !== 'propertyNames') record(spec, data, error);
    }
  }
}
