/** Puts the Markdown into typedoc's project, in a tree that follows its folders. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  type CommentDisplayPart,
  type Converter,
  type ProjectReflection,
} from 'typedoc';
import { markdownFiles, plainText, withoutCodeBlocks } from './markdown-files.js';

type Parent = ProjectReflection | DocumentReflection;

export interface Source {
  readonly path: string;
  readonly markdown: string;
}

/** The folder under which a page is listed. READMEs outside docs/ go together. */
function sectionOf(path: string): string {
  if (!path.startsWith('docs/')) return 'packages';
  return posix.dirname(path.slice('docs/'.length).replace('generated/', ''));
}

/** The folders of docs/ come first, then their subfolders, the loose pages and the packages. */
function tierOf(path: string): number {
  const section = sectionOf(path);
  if (section === '.' || section === 'packages') return section === '.' ? 2 : 3;
  return section.includes('/') ? 1 : 0;
}

function titleOf(markdown: string, path: string): string {
  return plainText(/^# (.+)/m.exec(withoutCodeBlocks(markdown))?.[1] ?? posix.parse(path).name);
}

export class Pages {
  /** The text of each page, for the search. */
  readonly sources = new Map<DocumentReflection, Source>();
  readonly #sections = new Map<string, Parent>();
  readonly #paths: readonly string[];

  constructor(
    private readonly root: string,
    private readonly converter: Converter,
    private readonly project: ProjectReflection,
  ) {
    this.#paths = markdownFiles(root);
    this.#sections.set('.', project);
  }

  addAll(): void {
    // The README's own order of links says what a newcomer should read first.
    const home = this.#paths.includes('README.md') ? this.#read('README.md') : '';
    const rank = (path: string): number => {
      const place = path.startsWith('docs/guides/') ? home.indexOf(`](${path}`) : -1;
      return place < 0 ? home.length : place;
    };
    const ordered = this.#paths.toSorted((a, b) => tierOf(a) - tierOf(b) || rank(a) - rank(b));
    for (const path of ordered) {
      if (path === 'README.md') this.#addHome(home);
      else if (sectionOf(path) === '.' || path !== this.#indexOf(sectionOf(path)))
        this.#addPage(path, this.#section(sectionOf(path)));
      else this.#section(sectionOf(path));
    }
  }

  #read(path: string): string {
    // A site cannot show a folder, so a link to one leads to its README, or becomes plain text.
    const unlinkFolder = (link: string, label: string, target: string): string => {
      const folder = posix.join(posix.dirname(path), target);
      const found = join(this.root, folder);
      if (!existsSync(found) || !statSync(found).isDirectory()) return link;
      const hasReadme = this.#paths.includes(posix.join(folder, 'README.md'));
      return hasReadme ? `[${label}](${posix.join(target, 'README.md')})` : label;
    };
    const markdown = readFileSync(join(this.root, path), 'utf8');
    return markdown.replace(/\[([^\]\n]*)\]\(([\w./-]+)\)/g, unlinkFolder);
  }

  #parse(path: string, markdown: string): CommentDisplayPart[] {
    const file = new MinimalSourceFile(markdown, normalizePath(join(this.root, path)));
    return this.converter.parseRawComment(file, this.project.files).content;
  }

  #addHome(markdown: string): void {
    this.project.readme = this.#parse('README.md', markdown);
    this.project.files.registerReflection(
      normalizePath(join(this.root, 'README.md')),
      this.project,
    );
  }

  #add(
    title: string,
    parent: Parent,
    content: CommentDisplayPart[],
    path?: string,
  ): DocumentReflection {
    const page = new DocumentReflection(title, parent, content, {});
    parent.addChild(page);
    const file = path === undefined ? undefined : normalizePath(join(this.root, path));
    this.project.registerReflection(page, undefined, file);
    if (parent instanceof DocumentReflection && !this.sources.has(parent)) {
      const link = { kind: 'inline-tag', tag: '@link', text: title, target: page } as const;
      parent.content.push({ kind: 'text', text: '\n- ' }, link);
    }
    return page;
  }

  #addPage(path: string, parent: Parent): DocumentReflection {
    const markdown = this.#read(path);
    const page = this.#add(titleOf(markdown, path), parent, this.#parse(path, markdown), path);
    this.sources.set(page, { path, markdown });
    return page;
  }

  #indexOf(section: string): string | undefined {
    return this.#paths.find(
      (path) => /^docs\/.*README\.md$/.test(path) && sectionOf(path) === section,
    );
  }

  /** A folder's page is its README. Without one it gets a list of what it holds. */
  #section(section: string): Parent {
    if (!this.#sections.has(section)) {
      const parent = this.#section(posix.dirname(section));
      const index = this.#indexOf(section);
      const title = posix.basename(section).replace(/^./, (first) => first.toUpperCase());
      const page = index
        ? this.#addPage(index, parent)
        : this.#add(title, parent, [{ kind: 'text', text: `# ${title}\n` }]);
      this.#sections.set(section, page);
    }
    return this.#sections.get(section)!;
  }
}
