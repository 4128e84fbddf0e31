import { format } from 'prettier';
import {
  Project,
  StructureKind,
  VariableDeclarationKind,
  type StatementStructures,
} from 'ts-morph';
import { generatedHeader, type OutputFile } from './output.js';

export type Statement = StatementStructures | string;

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
const DOC_WIDTH = 92;

function wrap(paragraph: string): string {
  return paragraph
    .replace(new RegExp(`(.{1,${DOC_WIDTH}})(?: |$)|(\\S+) ?`, 'g'), '$1$2\n')
    .trimEnd();
}

/** Keeps spec text from ending a comment, or from being read as a tag or as markup. */
export function commentText(text: string): string {
  return text.replace(/[\\@{}<]/g, '\\$&').replaceAll('*/', '*\\/');
}

/** The `docs` of a structure. Paragraphs are escaped here; text inside `tags` by the caller. */
export function docs(paragraphs: (string | false | undefined)[], tags: string[] = []): string[] {
  const body = paragraphs.flatMap((paragraph) => (paragraph ? [wrap(commentText(paragraph))] : []));
  const text = [...body, tags.map(wrap).join('\n')].filter(Boolean).join('\n\n');
  return text ? [text] : [];
}

/** A value as source code. Text in it stays text. */
export function literal(value: unknown): string {
  return typeof value === 'number' ? String(value) : JSON.stringify(value);
}

export function propertyName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : literal(name);
}

export function constant(
  name: string,
  initializer: string,
  { type, exported = false, doc }: { type?: string; exported?: boolean; doc?: string } = {},
): Statement {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    isExported: exported,
    docs: docs([doc]),
    declarations: [{ name, type, initializer }],
  };
}

/** Collects the imports that a file's code asks for while it is written. */
export class Imports {
  readonly #modules = new Map<string, Map<string, boolean>>();

  value(name: string, from: string): string {
    this.#names(from).set(name, false);
    return name;
  }

  type(name: string, from: string): string {
    if (!this.#names(from).has(name)) this.#names(from).set(name, true);
    return name;
  }

  statements(): Statement[] {
    const sortKey = (from: string): string => (from.startsWith('.') ? `~${from}` : from);
    return [...this.#modules]
      .sort(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : 1))
      .map(([moduleSpecifier, names]) => {
        const allTypes = [...names.values()].every(Boolean);
        const namedImports = [...names.keys()]
          .sort()
          .map((name) => ({ name, isTypeOnly: !allTypes && names.get(name) }));
        return {
          kind: StructureKind.ImportDeclaration,
          moduleSpecifier,
          isTypeOnly: allTypes,
          namedImports,
        };
      });
  }

  #names(from: string): Map<string, boolean> {
    if (!this.#modules.has(from)) this.#modules.set(from, new Map());
    return this.#modules.get(from)!;
  }
}

/** Writes a module with ts-morph, and lays it out as the hand-written code is. */
export async function typescriptFile(
  path: string,
  source: string,
  build: (imports: Imports) => Statement[],
): Promise<OutputFile> {
  const imports = new Imports();
  const body = build(imports).flatMap((statement) => ['\n', statement]);
  const statements = [`// ${generatedHeader(source)}`, ...imports.statements(), ...body];
  const file = project.createSourceFile(path, { statements }, { overwrite: true });
  const options = { parser: 'babel-ts', printWidth: 100, singleQuote: true };
  return { path, content: await format(file.getFullText(), options) };
}
