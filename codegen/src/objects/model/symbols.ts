/** What a declaration says about itself. */
import { ts } from 'ts-morph';

export function docOf(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  return ts
    .displayPartsToString(symbol.getDocumentationComment(checker))
    .replace(/\{@link (\w+) ?\}/g, '`$1`')
    .replace(/\r/g, '')
    .replace(/(?<!\n)\n(?!\n)/g, ' ');
}

export function hasTag(symbol: ts.Symbol, tag: string): boolean {
  return symbol.getJsDocTags().some(({ name }) => name === tag);
}

/** Private, protected and `@internal` members are not served, unless they are tagged `@served`. */
export function isServed(symbol: ts.Symbol): boolean {
  const declaration = symbol.declarations?.[0];
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  if (flags & ts.ModifierFlags.NonPublicAccessibilityModifier || symbol.name.startsWith('#'))
    return false;
  return hasTag(symbol, 'served') || !(hasTag(symbol, 'internal') || hasTag(symbol, 'local'));
}

/** The compiler calls `[Symbol.dispose]` `__@dispose@12`. */
export function nameOf({ name }: ts.Symbol): string {
  return /^__@(\w+)@/.exec(name)?.[1] ?? name;
}

export function fileOf(symbol: ts.Symbol | undefined): string {
  return symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
}

export function isBuiltIn(symbol: ts.Symbol | undefined): boolean {
  return fileOf(symbol).endsWith('.d.ts');
}

export function declaredTypeOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  return checker.getDeclaredTypeOfSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
}

/** The built-in error that a type is or extends. */
export function errorBaseOf(type: ts.Type): string | undefined {
  if (isBuiltIn(type.symbol))
    return type.symbol.name.endsWith('Error') ? type.symbol.name : undefined;
  const [base] = type.isClass() ? (type.getBaseTypes() ?? []) : [];
  return base && errorBaseOf(base);
}
