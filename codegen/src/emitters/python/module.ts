import { generatedHeader, type OutputFile } from '../../output/output.js';
import { template } from '../../output/templates.js';
import type { Imports } from './text.js';

const FOLDER = 'packages/py-stub-docs/src/pci_dmc/generated';

export function pythonTemplate<Context>(name: string): (context: Context) => string {
  return template<Context>(new URL(`./templates/${name}.hbs`, import.meta.url));
}

/** A `.py` or `.pyi` file. */
export function pythonFile(
  path: string,
  source: string,
  body: string,
  imports?: Imports,
): OutputFile {
  const isStub = path.endsWith('.pyi');
  const top = [
    `# ${generatedHeader(source)}`,
    imports && !isStub && 'from __future__ import annotations',
    imports?.toString(),
  ];
  const gap = !isStub && /^\s*(class|@)/.test(body) ? '\n\n\n' : '\n\n';
  const content = `${top.filter(Boolean).join('\n\n')}${gap}${body.trim()}`.trimEnd();
  return { path: `${FOLDER}/${path}`, content: `${content}\n` };
}
