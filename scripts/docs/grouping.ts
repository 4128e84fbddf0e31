/** Keeps the hundreds of generated names from burying the ones that a reader looks for. */
import {
  Comment,
  CommentTag,
  Converter,
  IndexEvent,
  ReflectionFlag,
  ReflectionKind,
  type Application,
  type Context,
  type DeclarationReflection,
  type Reflection,
} from 'typedoc';
import ts from 'typescript';

const CHAPTER_FILE = /\/generated\/(wrappers|functions|streams)\//;
const WRAPPER_TYPES = 'Wrapper parameters and results';
/** Each extends one generated interface for each chapter. */
const JOINED_INTERFACES = ['Api', 'Driver', 'Streams'];

/** The comment of a chapter's interface names the chapter. */
function chapterOf(owner: ts.Node): string | undefined {
  const comment = ts.getJSDocCommentsAndTags(owner).find(ts.isJSDoc)?.comment;
  const [, title, number] =
    /^(.*): chapter (\d+)/.exec(ts.getTextOfJSDocComment(comment) ?? '') ?? [];
  return title && `${number!.padStart(2, '0')}. ${title}`;
}

function addToGroup(context: Context, reflection: DeclarationReflection): void {
  const [declaration] = context.getSymbolFromReflection(reflection)?.declarations ?? [];
  const file = declaration?.getSourceFile().fileName ?? '';
  const group =
    file.includes('/core/src/generated/') &&
    /(Params|Result)$/.test(reflection.name) &&
    reflection.parent?.kindOf(ReflectionKind.Module)
      ? WRAPPER_TYPES
      : CHAPTER_FILE.test(file) &&
        reflection.kindOf(ReflectionKind.Method) &&
        chapterOf(declaration!.parent);
  if (!group) return;
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: group }]));
}

/** The chapters' interfaces are not exported, so a reader has no use for their names. */
function hideChapterInterfaces({ project }: Context): void {
  for (const found of project.getReflectionsByKind(ReflectionKind.Interface)) {
    const joined = found as DeclarationReflection;
    if (!JOINED_INTERFACES.includes(joined.name)) continue;
    delete joined.extendedTypes;
    for (const method of joined.children ?? []) {
      method.setFlag(ReflectionFlag.Inherited, false);
      for (const part of [method, ...(method.signatures ?? [])]) delete part.inheritedFrom;
    }
  }
}

export function groupGeneratedNames({ converter, renderer }: Application): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, addToGroup);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, hideChapterInterfaces);

  // The types of the wrappers keep their pages, which are reached from the wrappers alone.
  const unlisted = new Set<Reflection | undefined>();
  const unlist = ({ project }: Context): void => {
    for (const module of project.children ?? []) {
      const group = module.groups?.find(({ title }) => title === WRAPPER_TYPES);
      for (const type of group?.children ?? []) unlisted.add(type);
      module.groups = module.groups?.filter((other) => other !== group);
    }
  };
  converter.on(Converter.EVENT_END, unlist);
  renderer.on(IndexEvent.PREPARE_INDEX, (index) => {
    for (let i = index.searchResults.length - 1; i >= 0; i--) {
      const result = index.searchResults[i]!;
      if (unlisted.has(result) || unlisted.has(result.parent)) index.removeResult(i);
    }
  });
}
