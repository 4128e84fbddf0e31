/**
 * Lists what each entry exports. A type shows its inherited members as its own, and members are
 * sorted, so a line goes only when users lose something.
 */
import ts from 'typescript';
import { compilerOptionsOf, publicEntries } from '../docs/entries.js';

const { SymbolFlags: Is, TypeFormatFlags: Format } = ts;
const printer = ts.createPrinter({ removeComments: true });

const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : 1);
const isOurs = (node: ts.Node): boolean =>
  !node.getSourceFile().fileName.includes('/node_modules/');

function isPublic(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  return (
    isOurs(node) &&
    !(name && ts.isPrivateIdentifier(name)) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
  );
}

class Lister {
  /** The types that the listed lines name. */
  readonly mentioned = new Set<ts.Symbol>();

  constructor(private readonly checker: ts.TypeChecker) {}

  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & Is.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  lines(name: string, symbol: ts.Symbol): string[] {
    const { checker } = this;
    const declarations = symbol.declarations!;
    const node = declarations.find(ts.isTypeAliasDeclaration) ?? declarations[0]!;
    const head = name + this.#typeParameters(node as ts.InterfaceDeclaration);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const block = (title: string, members: string[]): string[] => [
      `${title} {`,
      ...members.map((member) => `  ${member}`),
      '}',
    ];
    if (ts.isEnumDeclaration(node)) {
      const members = node.members.map(
        (member) =>
          `${this.#print(member.name)} = ${JSON.stringify(checker.getConstantValue(member))}`,
      );
      return block(`enum ${name}`, members);
    }
    if (ts.isClassDeclaration(node)) {
      const statics = checker.getTypeOfSymbol(symbol);
      const base = node.heritageClauses?.find(
        ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
      );
      return block(`class ${head}${base ? ` ${this.#print(base)}` : ''}`, [
        ...this.#signatures('constructor', statics.getConstructSignatures()),
        ...this.#members(statics).map((member) => `static ${member}`),
        ...this.#members(type),
      ]);
    }
    if (type.isClassOrInterface() && isOurs(type.symbol.declarations![0]!))
      return block(`interface ${head}`, this.#members(type));
    const lines = ts.isTypeAliasDeclaration(node)
      ? [`type ${head} = ${this.#print(node.type)}`]
      : [];
    if (!(symbol.flags & Is.Value)) return lines;
    const value = checker.getTypeOfSymbol(symbol);
    if (symbol.flags & Is.Function)
      return this.#signatures(`function ${name}`, value.getCallSignatures());
    if (value.symbol?.flags & Is.ObjectLiteral)
      return [...lines, ...block(`const ${name}`, this.#members(value))];
    return [...lines, `const ${name}: ${this.#typeOf(symbol.valueDeclaration!)}`];
  }

  #members(type: ts.Type): string[] {
    return type
      .getProperties()
      .toSorted(byName)
      .flatMap((member) => {
        const node = member.declarations?.find(isPublic);
        if (!node) return [];
        const name =
          this.#print(ts.getNameOfDeclaration(node)!) + (member.flags & Is.Optional ? '?' : '');
        if (member.flags & Is.Method)
          return this.#signatures(
            name,
            this.checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures(),
          );
        const fixed =
          member.flags & Is.Accessor
            ? !(member.flags & Is.SetAccessor)
            : ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
        return [`${fixed ? 'readonly ' : ''}${name}: ${this.#typeOf(node)}`];
      });
  }

  #signatures(name: string, signatures: readonly ts.Signature[]): string[] {
    return signatures.flatMap(({ declaration }) => {
      if (!declaration || ts.isJSDocSignature(declaration) || !isPublic(declaration)) return [];
      const parameters = declaration.parameters.map((one) => {
        const optional = one.questionToken || one.initializer ? '?' : '';
        const label = ts.isIdentifier(one.name) ? one.name.text : 'options';
        return `${one.dotDotDotToken ? '...' : ''}${label}${optional}: ${this.#typeOf(one)}`;
      });
      const result = declaration.type ? `: ${this.#print(declaration.type)}` : '';
      return [`${name}${this.#typeParameters(declaration)}(${parameters.join(', ')})${result}`];
    });
  }

  #typeParameters({ typeParameters }: Pick<ts.InterfaceDeclaration, 'typeParameters'>): string {
    return typeParameters ? `<${typeParameters.map((one) => this.#print(one)).join(', ')}>` : '';
  }

  #typeOf(node: ts.Declaration): string {
    const { type } = node as ts.PropertyDeclaration;
    if (type) return this.#print(type);
    const inferred = this.checker.getTypeAtLocation(node);
    return this.checker.typeToString(
      inferred,
      undefined,
      Format.NoTruncation | Format.UseSingleQuotesForStringLiteralType,
    );
  }

  #print(node: ts.Node): string {
    const note = (part: ts.Node): void => {
      const name = ts.isTypeReferenceNode(part)
        ? part.typeName
        : ts.isTypeQueryNode(part)
          ? part.exprName
          : undefined;
      const found = name && this.checker.getSymbolAtLocation(name);
      const symbol = found && this.resolve(found);
      if (
        symbol &&
        !(symbol.flags & (Is.TypeParameter | Is.EnumMember)) &&
        symbol.declarations?.every(isOurs)
      )
        this.mentioned.add(symbol);
      part.forEachChild(note);
    };
    note(node);
    return printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/\s+/g, ' ')
      .trim();
  }
}

/** The lines of each entry, by the name under which it is imported. */
export function listTypes(root: string): Map<string, string[]> {
  const entries = publicEntries(root);
  const program = ts.createProgram([...entries.keys()], compilerOptionsOf(root));
  const checker = program.getTypeChecker();
  const exportsOf = (file: string): ts.Symbol[] =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .toSorted(byName);
  const lister = new Lister(checker);
  const homes = new Map<ts.Symbol, { entry: string; name: string }>();
  for (const [file, entry] of entries) {
    for (const one of exportsOf(file))
      if (!homes.has(lister.resolve(one)))
        homes.set(lister.resolve(one), { entry, name: one.name });
  }

  const reports = new Map<string, string[]>();
  for (const [file, entry] of entries) {
    lister.mentioned.clear();
    const lines = exportsOf(file).flatMap((one) => {
      const home = homes.get(lister.resolve(one))!;
      return home.entry === entry
        ? lister.lines(one.name, lister.resolve(one))
        : [`export { ${one.name} } from '${home.entry}'`];
    });
    // The set grows while it is walked.
    const hidden: string[][] = [];
    for (const symbol of lister.mentioned)
      if (!homes.has(symbol)) hidden.push(lister.lines(symbol.name, symbol));
    const note = hidden.length > 0 ? ['', '// Named above, but not exported:'] : [];
    reports.set(entry, [...lines, ...note, ...hidden.sort().flat()]);
  }
  return reports;
}
