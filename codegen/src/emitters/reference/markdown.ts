/** Markdown that reads the same in a repository browser and on the site. */
import { generatedHeader, type OutputFile } from '../../output/output.js';
import { template } from '../../output/templates.js';

const FOLDER = 'docs/reference/generated';

/** Keeps the spec's text from being read as markup. Only its `code spans` keep their meaning. */
export function text(plain: string): string {
  return plain
    .replace(/(?<!`)`[^`]+`(?!`)|[\\`*[\]{}<>&~]|(?<![^\W_])_|_(?![^\W_])/g, (match) =>
      match.length > 1 ? match : `\\${match}`,
    )
    .replace(/^[#+-](?=[ #-]|$)/, '\\$&')
    .replace(/^(\d+)([.)] )/, '$1\\$2');
}

export function code(source: string | number): string {
  return `\`${source}\``;
}

/** A fence that nothing in the code can close. */
export function codeBlock(language: string, source: string): string {
  const longest = Math.max(2, ...(source.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${source}\n${fence}`;
}

/** A target for links and for the site's search, where there is no heading. */
export function anchor(id: string): string {
  return `<a id="${id}"></a>`;
}

export type Cell = string | number | false | undefined;

export function joined(...parts: Cell[]): string {
  return parts.filter((part) => part === 0 || part).join(' ');
}

/** Leaves out the columns that are empty in every row. */
export function table(heads: readonly string[], rows: readonly (readonly Cell[])[]): string {
  if (rows.length === 0) return '';
  const cells = rows.map((row) => row.map((cell) => joined(cell).replaceAll('|', '\\|')));
  const filled = heads.map((_, i) => cells.some((row) => row[i]));
  return [heads, heads.map(() => '---'), ...cells]
    .map((row) => `| ${row.filter((_, i) => filled[i]).join(' | ')} |`)
    .join('\n');
}

export function hex(value: number, digits = 2): string {
  const magnitude = Math.abs(value).toString(16).toUpperCase().padStart(digits, '0');
  return `${value < 0 ? '-' : ''}0x${magnitude}`;
}

/** Renders `templates/NAME.hbs` to a page. */
export function pageTemplate(
  name: string,
): (source: string, context: object, path?: string) => OutputFile {
  const render = template<object>(new URL(`./templates/${name}.hbs`, import.meta.url));
  return (source, context, path = `${name}.md`) => ({
    path: `${FOLDER}/${path}`,
    content: `<!-- ${generatedHeader(source)} -->\n\n${render(context)
      .replace(/\n{3,}/g, '\n\n')
      .trim()}\n`,
  });
}
