/** Checks the built site, since typedoc vouches only for the links that it recognises. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const TARGET = /<(?:a|img|link|script)\b[^>]*?\s(?:href|src)="([^"]*)"/g;

/** Each link, image or script that leads to no file of the site, or to no anchor in it. */
export function brokenLinks(site: string): string[] {
  const names = readdirSync(site, { recursive: true, encoding: 'utf8' });
  const pages = new Map(
    names
      .filter((name) => name.endsWith('.html'))
      .map((name) => {
        const html = readFileSync(join(site, name), 'utf8');
        const ids = new Set([...html.matchAll(/\sid="([^"]*)"/g)].map(([, id]) => id));
        const links = new Set([...html.matchAll(TARGET)].map(([, link]) => link!));
        return [join(site, name), { name, ids, links }];
      }),
  );

  function works(link: string, from: string): boolean {
    const url = new URL(link, pathToFileURL(from));
    if (url.protocol !== 'file:') return true;
    const file = fileURLToPath(url).replace(/[\\/]$/, '$&index.html');
    const anchor = decodeURIComponent(url.hash.slice(1));
    const page = pages.get(file);
    return page ? !anchor || page.ids.has(anchor) : file.startsWith(site) && existsSync(file);
  }

  return [...pages].flatMap(([file, { name, links }]) =>
    [...links].filter((link) => !works(link, file)).map((link) => `${name}: ${link}`),
  );
}
