/**
 * typedoc's search finds whole pages. This adds their sections and their anchored table rows, so
 * that a C symbol or an error number leads to its own entry.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  DocumentReflection,
  IndexEvent,
  KindRouter,
  Slugger,
  type Application,
  type PageDefinition,
  type ProjectReflection,
} from 'typedoc';
import { plainText, withoutCodeBlocks } from './markdown-files.js';
import type { Source } from './pages.js';

interface Entry {
  readonly name: string;
  readonly anchor: string;
  /** Its other names. */
  readonly keywords: string;
  readonly isRow: boolean;
}

const GLOSSARY = 'docs/glossary.md';
const ENTRY_BOOST = 10;
/** Whoever searches for the title of a guide wants it before the many names that share the word. */
const GUIDE_BOOST = 20;

function headings(markdown: string): Entry[] {
  const slugger = new Slugger({ lowercase: true });
  return [...markdown.matchAll(/^(#+) (.+)([^]*?)(?=^#|$(?!\n))/gm)].flatMap(
    ([, level, title, body]) => {
      const name = plainText(title!);
      const anchor = slugger.slug(name);
      const keywords =
        /^TypeScript: `api\W+(\w+).*? Python: `api\.(\w+)`/m.exec(body!)?.slice(1) ?? [];
      return level === '#' ? [] : [{ name, anchor, keywords: keywords.join(' '), isRow: false }];
    },
  );
}

function rows(markdown: string): Entry[] {
  return [...markdown.matchAll(/^\| <a id="([\w-]+)"><\/a>([^|]+)\|(.*)/gm)].map(
    ([, anchor, key, cells]) => {
      const names = [...cells!.matchAll(/`([^`]+)`/g)].map(([, name]) => name!);
      // The ranking favours a name that is the query and no more, so the rest goes in the keywords.
      const keywords = [...anchor!.split('-'), ...names].join(' ');
      return { name: key!.trim(), anchor: anchor!, keywords, isRow: true };
    },
  );
}

/** Each word of the glossary, in each language, with the file name of the guide that it links to. */
function glossaryWords(markdown: string): { word: string; guide: string }[] {
  const rows = markdown.matchAll(/^\| \[([^\]]+)\]\(guides\/([\w-]+\.md)\)[^|]*\|[^|]*\|(.*)/gm);
  return [...rows].flatMap(([, ours, guide, chinese]) => {
    const words = new Set([ours!, ...chinese!.split(/[|、]/).map((word) => word.trim())]);
    return [...words].filter(Boolean).map((word) => ({ word, guide: guide! }));
  });
}

/** `sources` gives the Markdown of each page once the project has been converted. */
export function searchInsidePages(
  app: Application,
  sources: () => ReadonlyMap<DocumentReflection, Source>,
): void {
  const entries = new Map<unknown, Entry>();

  class SectionRouter extends KindRouter {
    override buildPages(project: ProjectReflection): PageDefinition[] {
      const definitions = super.buildPages(project);
      const pages = new Map([...sources()].map(([page, { path }]) => [path, page]));
      for (const [page, source] of sources()) {
        const markdown = withoutCodeBlocks(source.markdown);
        if (source.path === GLOSSARY) this.#addWords(markdown, pages);
        // A result shows the names of all its parents, and the page's own is enough.
        const label = new DocumentReflection(page.name, project, [], {});
        if (page.parent?.name === 'Guides') {
          // An entry of its own, since a boost of the page would lift every word of its text.
          const title = new DocumentReflection(page.name, page.parent, [], {});
          title.relevanceBoost = GUIDE_BOOST;
          this.fullUrls.set(title, this.getFullUrl(page));
        }
        for (const entry of [...headings(markdown), ...rows(markdown)]) {
          const target = new DocumentReflection(entry.name, label, [], {});
          target.relevanceBoost = entry.keywords ? ENTRY_BOOST : 1;
          entries.set(target, entry);
          this.fullUrls.set(target, `${this.getFullUrl(page)}#${entry.anchor}`);
          this.anchors.set(target, entry.anchor);
          // Tells typedoc of the anchor, or it would warn of each link to it.
          if (entry.isRow) this.getSlugger(page).slug(entry.anchor);
        }
      }
      return definitions;
    }

    #addWords(glossary: string, pages: ReadonlyMap<string, DocumentReflection>): void {
      for (const { word, guide } of glossaryWords(glossary)) {
        const page = pages.get(`docs/guides/${guide}`);
        if (!page) continue;
        const label = new DocumentReflection(page.name, page.parent!, [], {});
        const target = new DocumentReflection(word, label, [], {});
        target.relevanceBoost = GUIDE_BOOST;
        // The index trims all but ASCII letters, digits and underscores from the ends of a word.
        entries.set(target, { name: word, anchor: '', keywords: `_${word}_`, isRow: false });
        this.fullUrls.set(target, this.getFullUrl(page));
      }
    }
  }

  app.renderer.defineRouter('sections', SectionRouter);
  app.options.setValue('router', 'sections');
  app.renderer.on(
    IndexEvent.PREPARE_INDEX,
    ({ searchResults, searchFields, searchFieldWeights }) => {
      searchFieldWeights.keywords = searchFieldWeights.name!;
      searchResults.forEach(
        (result, i) => (searchFields[i]!.keywords = entries.get(result)?.keywords ?? ''),
      );
    },
  );
}

/**
 * lunr, the search in the browser, tells its nodes apart by letters and ids joined with nothing
 * between. Where a letter is a digit it mixes them up, and a search for a number can then throw.
 */
export function mendSearchScript(site: string): void {
  const file = join(site, 'assets/main.js');
  const script = readFileSync(file, 'utf8');
  const mended = script.replace(/(\w)=\1\+(\w)\+(\w)\.id\b/, '$1=$1+$2+$3.id+","');
  if (mended === script) throw new Error("typedoc's search has changed: check mendSearchScript.");
  writeFileSync(file, mended);
}
