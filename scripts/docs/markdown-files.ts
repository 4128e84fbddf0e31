/** Finds the project's Markdown, so that no list of pages needs keeping. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const NOT_OURS = /^(\..*|node_modules|dist|build|site|fixtures|CHANGELOG\.md)$/;

/** Paths from the root, with forward slashes, in the order of their names. */
export function markdownFiles(root: string, folder = ''): string[] {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  return entries
    .filter(({ name }) => !NOT_OURS.test(name))
    .flatMap((entry) => {
      if (entry.isDirectory()) return markdownFiles(root, `${folder}${entry.name}/`);
      const isPage = folder.startsWith('docs/')
        ? entry.name.endsWith('.md')
        : entry.name === 'README.md';
      return isPage ? [folder + entry.name] : [];
    })
    .sort();
}

export interface CodeBlock {
  readonly language: string;
  readonly code: string;
  /** The line of the page on which the code starts, from 1. */
  readonly line: number;
}

const FENCED = /^( *)(`{3,})([^`\n]*)\n([^]*?)^ *\2`* *$/gm;

export function codeBlocks(markdown: string): CodeBlock[] {
  return [...markdown.matchAll(FENCED)].map(({ 1: indent, 3: info, 4: code, index }) => ({
    language: info!.trim().split(/\s/)[0]!,
    code: code!.replace(new RegExp(`^${indent}`, 'gm'), ''),
    line: markdown.slice(0, index).split('\n').length + 1,
  }));
}

export function withoutCodeBlocks(markdown: string): string {
  return markdown.replace(FENCED, '');
}

/** What a reader sees of a heading or a table cell. */
export function plainText(markdown: string): string {
  return markdown
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\\(.)|`([^`]*)`|\*\*|<[^>]*>/g, (_, escaped = '', code = '') => escaped + code)
    .trim();
}
