import type { ArrayValue, Word } from 'unbash';
import type { Span } from '../types.ts';
import { type Argument, assignedBy, type Call, DECLARERS, findOption } from './call.ts';
import type { NodeOf, Site } from './sites.ts';
import { parseReference, type Reference, sketch, UNKNOWN } from './words.ts';

/** One mention of a variable, in whatever syntax. */
export interface VariableUse extends Reference {
  /** `declare` names it and gives no value. */
  access: 'read' | 'write' | 'declare' | 'unset';
  at: Span;
  /** What is written, where the text shows it. */
  value?: string | ArrayValue;
}

const ARITHMETIC_WRITE = /^(\+\+|--|([-+*/%&|^]|<<|>>)?=)$/;
const NUMERIC_COMPARISON = /^-(eq|ne|lt|le|gt|ge)$/;

function use(text: string, access: VariableUse['access'], at: Span, value?: string): VariableUse[] {
  const reference = parseReference(text);
  return reference ? [{ ...reference, access, at, value }] : [];
}

/** The parser leaves subscripts, offsets and the arguments of `let` as plain words. */
function usesInArithmetic(text: string, at: Span): VariableUse[] {
  const mentions = text.matchAll(/(?<![\w#\0])([a-z_]\w*(?:\[[^[\]]*\])?)(\s*[-+*/%]?=(?!=)|\+\+|--)?/gi);
  return [...mentions].flatMap(([, name = '', operator]) => use(name, operator ? 'write' : 'read', at));
}

function usesInWord(word: Word | undefined): VariableUse[] {
  return word ? usesInArithmetic(sketch(word), word) : [];
}

function isWritten({ node, parent }: Site): boolean {
  const operation = parent?.node;
  const isTarget =
    operation?.type === 'ArithmeticUnary' ||
    (operation?.type === 'ArithmeticBinary' && operation.left === node);
  return isTarget && ARITHMETIC_WRITE.test(operation.operator);
}

function usesInExpansion(node: NodeOf<'ParameterExpansion'>): VariableUse[] {
  const { parameter: name, index, operation } = node;
  if (operation?.type === 'Names') return [];
  const bounds = operation?.type === 'Slice' ? [operation.offset, operation.length] : [];
  const read: VariableUse = { name, index: index?.text, access: 'read', at: node };
  const assigns = operation?.type === 'Default' && operation.operator.endsWith('=') && !node.prefix;
  const writes: VariableUse[] = assigns
    ? [{ ...read, access: 'write', value: sketch(operation.operand) }]
    : [];
  return [read, ...writes, ...[index, ...bounds].flatMap(usesInWord)];
}

/** An operand of `declare` that is in quotes, or has no value. The others are nodes of their own. */
function usesInDeclaration(operand: Argument): VariableUse[] {
  if (operand.word.type === 'Assignment') return [];
  const [, name, value] = /^([^=]*?)\+?=(.*)$/s.exec(operand.text) ?? [];
  return name ? use(name, 'write', operand, value) : use(operand.text, 'declare', operand);
}

function usesInCall(call: Call): VariableUse[] {
  if (call.name === 'let') return call.args.flatMap((arg) => usesInArithmetic(arg.text, arg));
  const isAboutFunctions = findOption(call, 'f') ?? findOption(call, 'F');
  if (call.name === 'unset') {
    return isAboutFunctions ? [] : call.operands.flatMap((arg) => use(arg.text, 'unset', arg));
  }
  if (DECLARERS.has(call.name)) {
    return isAboutFunctions || findOption(call, 'p') ? [] : call.operands.flatMap(usesInDeclaration);
  }
  return assignedBy(call).flatMap((arg) => use(arg.text, 'write', arg, UNKNOWN));
}

export function variableUses(site: Site, call: Call | undefined): VariableUse[] {
  const { node } = site;
  switch (node.type) {
    case 'SimpleExpansion':
      return [{ name: node.text.slice(1), access: 'read', at: node }];
    case 'ParameterExpansion':
      return usesInExpansion(node);
    case 'Assignment': {
      const value = node.value.type === 'Word' ? sketch(node.value) : node.value;
      const at = { pos: node.pos, end: node.index ? node.index.end + 1 : node.pos + node.name.length };
      return [
        { name: node.name, index: node.index?.text, access: 'write', at, value },
        ...usesInWord(node.index),
      ];
    }
    case 'ArithmeticWord':
      return /^[a-z_]/i.test(node.value) ? use(node.value, isWritten(site) ? 'write' : 'read', node) : [];
    case 'TestBinary':
      return NUMERIC_COMPARISON.test(node.operator) ? [node.left, node.right].flatMap(usesInWord) : [];
    case 'For':
    case 'Select':
      return use(node.name.value, 'write', node.name, UNKNOWN);
    case 'FileDescriptorVariable':
      return use(node.name, 'write', node, UNKNOWN);
    default:
      return call ? usesInCall(call) : [];
  }
}
