import { isDeepStrictEqual } from 'node:util';
import type { AnyNode } from 'acorn';
import { childrenOf } from './syntax.ts';

// What the build works out, so that the server does not. A condition must come out as it did in the build, whatever the
// server's environment. And one field of a file of settings must not bring the others along.

export interface Constant {
  node: AnyNode;
  /** Whether all that matters is if it is true. */
  isCondition: boolean;
}

const COMPARISONS = new Set(['===', '!==', '==', '!=', '<', '<=', '>', '>=']);

/**
 * The constants of a piece of the config. Those in a function may differ from call to call, and do not count.
 * @param dataNames The imports whose fields may be copied.
 */
export function constantsIn(node: AnyNode, dataNames: ReadonlySet<string>): Constant[] {
  if ('params' in node || node.type === 'ClassBody') return [];
  if (isYesOrNo(node)) return [{ node, isCondition: true }];
  if (node.type === 'MemberExpression' && dataNames.has(rootNameOf(node))) return [{ node, isCondition: false }];
  return childrenOf(node).flatMap((child) => {
    if (child === conditionOf(node)) return { node: child, isCondition: true };
    // A method stays with its object.
    const isMethod = node.type === 'CallExpression' && child === node.callee && child.type === 'MemberExpression';
    return constantsIn(isMethod ? child.object : child, dataNames);
  });
}

function conditionOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'ConditionalExpression') return node.test;
  return node.type === 'LogicalExpression' && node.operator === '&&' ? node.left : undefined;
}

function isYesOrNo(node: AnyNode): boolean {
  if (node.type === 'BinaryExpression') return COMPARISONS.has(node.operator);
  if (node.type === 'UnaryExpression') return node.operator === '!';
  return node.type === 'CallExpression' && Object(node.callee).property?.name === 'includes';
}

/** The `a` of `a.b.c`. */
function rootNameOf(node: AnyNode): string {
  if (node.type === 'MemberExpression' && !node.computed) return rootNameOf(node.object);
  return node.type === 'Identifier' ? node.name : '';
}

/** The code of a list of their values, each as `{ value }`. One that throws, as a branch that is not taken may, has none. */
export function valuesCode(config: string, constants: Constant[]): string {
  const items = constants.map(({ node, isCondition }) => {
    // What makes a condition true may be a secret.
    const value = `(${config.slice(node.start, node.end)})${isCondition ? ' && true' : ''}`;
    return `await (async () => ({ value: ${value} }))().catch(() => {})`;
  });
  return `[${items}]`;
}

/** The config, with each value that is plain data in the place of its constant. */
export function withValues(config: string, constants: Constant[], values: ({ value: unknown } | undefined)[]): string {
  const edits = constants.map(({ node }, index) => ({ node, found: values[index] }));
  let text = '';
  let position = 0;
  for (const { node, found } of edits.sort((a, b) => a.node.start - b.node.start)) {
    const literal = found && literalOf(found.value);
    // The settings may reach one piece of the config in two ways.
    if (literal === undefined || node.start < position) continue;
    text += `${config.slice(position, node.start)}(${literal})`;
    position = node.end;
  }
  return text + config.slice(position);
}

function literalOf(value: unknown): string | undefined {
  if (value === undefined) return 'undefined';
  try {
    const json = JSON.stringify(value);
    return isDeepStrictEqual(JSON.parse(json), value) ? json : undefined;
  } catch {
    return undefined;
  }
}
