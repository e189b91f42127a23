import type { AnyNode } from 'acorn';
import { freeNamesIn, namesBoundBy, nodesIn } from './syntax.ts';

const MACHINE_MODULES = /^(node:)?(fs|child_process)(\/|$)/;

/** What a module reads from the machine that runs it: variables that the build has set, files and programs. */
export function surroundingsOf(program: AnyNode): string[] {
  const variables = nodesIn(program).flatMap(variablesReadBy);
  return [
    ...variables.filter((name) => Object.hasOwn(process.env, name)).map((name) => `process.env.${name}`),
    ...sourcesOf(program).filter((source) => MACHINE_MODULES.test(source)),
  ];
}

/** Whether all that a module gives is written in it, or in other modules of the site. */
export function isSelfContained(program: AnyNode): boolean {
  const readsOutside = freeNamesIn(program).some((name) => ['process', 'fetch', 'globalThis'].includes(name));
  return !readsOutside && sourcesOf(program).every((source) => source.startsWith('.'));
}

function sourcesOf(program: AnyNode): string[] {
  return nodesIn(program).flatMap((node) => ('source' in node && node.source ? String(Object(node.source).value) : []));
}

function variablesReadBy(node: AnyNode): string[] {
  if (node.type === 'VariableDeclarator' && isEnvironment(node.init)) return namesBoundBy(node);
  if (node.type !== 'MemberExpression' || !isEnvironment(node.object)) return [];
  return [String(Object(node.property)[node.computed ? 'value' : 'name'])];
}

/** Whether this is `process.env`. */
export function isEnvironment(node: AnyNode | null | undefined): boolean {
  return (
    node?.type === 'MemberExpression' && Object(node.object).name === 'process' && Object(node.property).name === 'env'
  );
}
