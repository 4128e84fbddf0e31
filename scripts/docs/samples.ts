/** Compiles the code samples of the Markdown, each as a module of its own. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptionsOf } from './entries.js';
import { codeBlocks, markdownFiles, ROOT, type CodeBlock } from './markdown-files.js';

export interface Sample extends CodeBlock {
  readonly page: string;
}

/** The reference says once what `api` is, not in each of its examples. */
const REFERENCE = 'docs/reference/generated/';
const REFERENCE_API: Readonly<Record<string, string>> = {
  ts: "declare const api: import('@pci-dmc/core').Api;",
  py: 'import pci_dmc; api = pci_dmc.Api(pci_dmc.load_driver())',
};

const ENDINGS: Readonly<Record<string, string>> = {
  typescript: 'ts',
  javascript: 'js',
  mjs: 'js',
  python: 'py',
};

/** Every sample, with the file ending of its language as `language`. */
export function findSamples(root: string): Sample[] {
  return markdownFiles(root).flatMap((page) =>
    codeBlocks(readFileSync(join(root, page), 'utf8')).map((block) => {
      const language = ENDINGS[block.language] ?? block.language;
      const api = page.startsWith(REFERENCE) && REFERENCE_API[language];
      if (!api) return { ...block, page, language };
      return { page, language, code: `${api}\n${block.code}`, line: block.line - 1 };
    }),
  );
}

function compilerOptions(): ts.CompilerOptions {
  return {
    ...compilerOptionsOf(ROOT),
    allowJs: true,
    checkJs: true,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
}

/** The errors of the TypeScript and JavaScript samples, each with its place in its page. */
export function compileErrors(samples: readonly Sample[]): string[] {
  // The test package depends on all that a user would install, so imports resolve from there.
  const folder = join(ROOT, 'test').replaceAll('\\', '/');
  const files = new Map(
    samples
      .filter(({ language }) => language === 'ts' || language === 'js')
      .map((sample, i) => [`${folder}/sample-${i}.${sample.language}`, sample]),
  );
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([path, { page, line }]) => {
    const file = program.getSourceFile(path)!;
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return errors.map(({ start = 0, messageText }) => {
      const place = `${page}:${line + file.getLineAndCharacterOfPosition(start).line}`;
      return `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  });
}
