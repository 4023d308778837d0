import { posix } from 'node:path';
import { type ESTree, parseSync, Visitor } from 'vite';

export interface Import {
  /** Both are paths from the project's root. `to` keeps the wildcards of a glob. */
  from: string;
  to: string;
  line: number;
}

interface Specifier {
  text: string;
  offset: number;
}

const CSS_IMPORT = /(?:@import|\bfrom)\s+['"]([^'"]+)['"]/g;

function stringsIn(node: ESTree.Node | null | undefined): Specifier[] {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(stringsIn);
  if (node?.type === 'TemplateLiteral') {
    return [{ text: node.quasis.map(({ value }) => value.raw).join('*'), offset: node.start }];
  }
  if (node?.type !== 'Literal' || typeof node.value !== 'string') return [];
  return [{ text: node.value, offset: node.start }];
}

function isImportMeta(node: ESTree.Node | undefined, property: string): boolean {
  return (
    node?.type === 'MemberExpression' &&
    node.object.type === 'MetaProperty' &&
    node.property.type === 'Identifier' &&
    node.property.name === property
  );
}

function scriptSpecifiers(path: string, code: string): Specifier[] {
  const { program, errors } = parseSync(path, code);
  if (errors[0]) throw new Error(`${path} cannot be parsed: ${errors[0].message}`);
  const found: Specifier[] = [];
  const add = (node: ESTree.Node | null | undefined): void => void found.push(...stringsIn(node));
  new Visitor({
    ImportDeclaration: ({ source }) => add(source),
    ImportExpression: ({ source }) => add(source),
    TSImportType: ({ source }) => add(source),
    ExportNamedDeclaration: ({ source }) => add(source),
    ExportAllDeclaration: ({ source }) => add(source),
    CallExpression({ callee, arguments: [patterns] }) {
      if (isImportMeta(callee, 'glob')) add(patterns);
    },
    // Vite bundles the file in `new URL(FILE, import.meta.url)`, as it does for a worker.
    NewExpression({ arguments: [file, base] }) {
      if (isImportMeta(base, 'url')) add(file);
    },
  }).visit(program);
  return found;
}

function styleSpecifiers(code: string): Specifier[] {
  return Array.from(code.matchAll(CSS_IMPORT), ({ 1: text = '', index }) => ({ text, offset: index }));
}

/** Every way in which a script or a style sheet names another file of the project. Packages are left out. */
export function readImports(from: string, code: string): Import[] {
  const specifiers = from.endsWith('.css') ? styleSpecifiers(code) : scriptSpecifiers(from, code);
  return specifiers
    .filter(({ text }) => /^[./]/.test(text))
    .map(({ text, offset }) => ({
      from,
      to: posix.join(text.startsWith('/') ? '.' : posix.dirname(from), text.replace(/\?.*/, '')),
      line: code.slice(0, offset).split('\n').length,
    }));
}
