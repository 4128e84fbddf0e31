import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';

/**
 * Compiles a Handlebars file. Nothing is escaped, since each language escapes differently: pass
 * text that is safe in the output's language. A name that the context lacks is an error.
 */
export function template<Context>(file: URL): (context: Context) => string {
  const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  return Handlebars.compile<Context>(source, { noEscape: true, strict: true });
}
