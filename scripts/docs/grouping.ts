/** Keeps the hundreds of generated names from burying the ones that a reader looks for. */
import {
  Comment,
  CommentTag,
  Converter,
  ReflectionFlag,
  ReflectionKind,
  type Application,
  type Context,
  type DeclarationReflection,
} from 'typedoc';
import ts from 'typescript';

const CHAPTER_FILE = /\/generated\/(wrappers|functions|streams)\//;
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
  if (!declaration || !CHAPTER_FILE.test(declaration.getSourceFile().fileName)) return;
  const group = reflection.kindOf(ReflectionKind.Interface)
    ? 'Wrapper parameters and results'
    : reflection.kindOf(ReflectionKind.Method) && chapterOf(declaration.parent);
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

export function groupGeneratedNames({ converter }: Application): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, addToGroup);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, hideChapterInterfaces);
}
