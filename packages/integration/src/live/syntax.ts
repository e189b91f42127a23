import { type AnyNode, type Comment, type Program, parse } from 'acorn';

export interface Script {
  program: Program;
  /** The text of a node, without its comments. */
  textOf(node: AnyNode): string;
}

export function parseScript(code: string): Script {
  const comments: Comment[] = [];
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  let text = code;
  // Line breaks stay, since a statement may end at one.
  for (const { start, end } of comments)
    text = text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, ' ') + text.slice(end);
  return { program, textOf: ({ start, end }) => text.slice(start, end) };
}

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === 'string');
}

/** A node, and all that is in it. */
export function nodesIn(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

/** The name of a property, unless it is computed. */
export function keyOf(node: AnyNode): string | undefined {
  if (node.type !== 'Property' || node.computed) return undefined;
  return node.key.type === 'Identifier' ? node.key.name : String(Object(node.key).value);
}

/** The names that a declaration, a parameter or a pattern binds. */
export function namesBoundBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(namesBoundBy);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesBoundBy(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(namesBoundBy);
    case 'ArrayPattern':
      return node.elements.flatMap(namesBoundBy);
    case 'Property':
      return namesBoundBy(node.value);
    case 'AssignmentPattern':
      return namesBoundBy(node.left);
    case 'RestElement':
      return namesBoundBy(node.argument);
    default:
      return [];
  }
}

/** The names that a node takes from the scope around it. Its part `except` does not count. */
export function freeNamesIn(node: AnyNode, except?: AnyNode): string[] {
  if (node === except) return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'MemberExpression' && !node.computed) return freeNamesIn(node.object, except);
  if ('key' in node && 'computed' in node && !node.computed) return node.value ? freeNamesIn(node.value, except) : [];
  const own = new Set(namesDeclaredIn(node));
  return childrenOf(node)
    .flatMap((child) => freeNamesIn(child, except))
    .filter((name) => !own.has(name));
}

function namesDeclaredIn(node: AnyNode): string[] {
  if ('params' in node) return [node.id, ...node.params].flatMap(namesBoundBy);
  if (node.type === 'CatchClause') return namesBoundBy(node.param);
  if (node.type === 'BlockStatement') return node.body.flatMap(namesBoundBy);
  if (node.type === 'ForStatement' && node.init?.type === 'VariableDeclaration') return namesBoundBy(node.init);
  const isLoop = node.type === 'ForOfStatement' || node.type === 'ForInStatement';
  return isLoop && node.left.type === 'VariableDeclaration' ? namesBoundBy(node.left) : [];
}
