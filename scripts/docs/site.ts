/** Builds one site from the packages, the reference and the guides. */
import { join } from 'node:path';
import {
  Application,
  Converter,
  OptionDefaults,
  ReflectionKind,
  TSConfigReader,
  TypeDocReader,
} from 'typedoc';
import { publicEntries } from './entries.js';
import { groupGeneratedNames } from './grouping.js';
import { brokenLinks } from './links.js';
import { Pages } from './pages.js';
import { mendSearchScript, searchInsidePages } from './search.js';

interface Token {
  type: string;
  content: string;
  children?: Token[] | null;
}

/** The part of markdown-it that is used here. */
interface MarkdownParser {
  core: { ruler: { push(name: string, rule: (state: { tokens: Token[] }) => void): void } };
}

/** typedoc leaves code out of a heading's anchor and of the page's contents. Git hosts keep it. */
function keepCodeInHeadings(parser: MarkdownParser): void {
  parser.core.ruler.push('code-in-headings', ({ tokens }) => {
    for (const span of tokens.flatMap(({ children }) => children ?? []))
      if (span.type === 'code_inline') span.children = [{ type: 'text', content: span.content }];
  });
}

/** They tell `generate` how a host serves a member, and the page of its objects shows the result. */
const HOST_TAGS = ['@watcher', '@control', '@local', '@served', '@everyCall'] as const;

/** Gives what is wrong with the site. typedoc prints the details of its own complaints. */
export async function buildSite(root: string, out: string): Promise<string[]> {
  const entries = publicEntries(root);
  const app = await Application.bootstrap(
    {
      options: join(root, 'typedoc.json'),
      entryPoints: [...entries.keys()],
      modifierTags: [...OptionDefaults.modifierTags, ...HOST_TAGS],
      excludeTags: [...OptionDefaults.excludeTags, ...HOST_TAGS],
      markdownItLoader: keepCodeInHeadings,
    },
    [new TypeDocReader(), new TSConfigReader()],
  );
  let pages: Pages;
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, module) => {
    if (!module.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(module)?.declarations?.[0]?.getSourceFile();
    module.name = entries.get(file?.fileName ?? '') ?? module.name;
  });
  app.converter.on(Converter.EVENT_BEGIN, ({ project }) => {
    pages = new Pages(root, app.converter, project);
    pages.addAll();
  });
  groupGeneratedNames(app);
  searchInsidePages(app, () => pages.sources);

  const project = await app.convert();
  if (!project) return ['The packages do not compile.'];
  app.validate(project);
  await app.generateDocs(project, out);
  mendSearchScript(out);
  const complaints = app.logger.errorCount + app.logger.warningCount;
  return [
    ...(complaints > 0 ? [`typedoc gave ${complaints} warnings or errors.`] : []),
    ...brokenLinks(out).map((link) => `Broken link in ${link}`),
  ];
}
