import { hasScheme } from '@loadstar/core/internal';
import { importLazily } from '@loadstar/core/live';
import type { AnyNode } from 'acorn';
import type { Range, Script } from './source.ts';

/** A path in a script that is relative to the script's file. The range has no quotes. */
export interface ScriptPath extends Range {
  path: string;
  /** `file` is a whole path. `pattern` is a glob, and `prefix` the start of a template literal. */
  kind: 'file' | 'pattern' | 'prefix';
  /** For the `prefix` of an `import()`: that whole call, its template literal, and the texts after each `${…}`. */
  dynamicImport?: { call: Range; template: Range; tails: string[] };
}

interface ScriptFindings {
  paths: ScriptPath[];
  /** What it imports by a plain string, whether that is a path, an alias or a package. */
  imports: string[];
  /** Each call of `import.meta.glob`. */
  globs: Range[];
  /** What else rests on the place of the file, in words for a warning. */
  unmovable: string[];
}

/** Returns a function that finds all in a script that depends on where its file is. */
export async function scriptReader(): Promise<(script: Script, body: string) => ScriptFindings> {
  const { Parser } = await importLazily(() => import('acorn'), 'acorn', import.meta.url);
  const jsx = await importLazily(() => import('acorn-jsx'), 'acorn-jsx', import.meta.url);
  const parser = Parser.extend((jsx.default ?? jsx)());
  // One block may export what another declares.
  Object.assign(parser.prototype, { checkLocalExport() {} });

  return ({ kind, start, end }, body) => {
    // As a list, an expression may be empty or a spread, and each character stays where it is.
    const code = kind === 'module' ? body.slice(start, end) : `[${body.slice(start + 1, end - 1)}\n]`;
    const findings: ScriptFindings = { paths: [], imports: [], globs: [], unmovable: [] };
    // Each way to name a file has this word in it.
    if (!/import|export/.test(code)) return findings;
    try {
      inspect(parser.parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), start, findings);
    } catch {
      findings.unmovable.push('a script that could not be read');
    }
    return findings;
  };
}

/** Whether a node is one of these properties of `import.meta`. */
function isMeta(node: AnyNode | null | undefined, ...names: string[]): boolean {
  if (node?.type !== 'MemberExpression' || node.object.type !== 'MetaProperty') return false;
  return node.property.type === 'Identifier' && names.includes(node.property.name);
}

function inspect(node: AnyNode, offset: number, findings: ScriptFindings): void {
  const add = (literal: AnyNode | null | undefined, kind: ScriptPath['kind'], isAlwaysPath = false): void => {
    const found = literal && stringIn(literal, offset);
    // In a glob, `!` leaves files out.
    const skipped = kind === 'pattern' && found?.path.startsWith('!') ? 1 : 0;
    const path = found?.path.slice(skipped) ?? '';
    const isRelative = /^\.\.?(\/|$)/.test(path) || (isAlwaysPath && !hasScheme(path) && !/^[/@~$#]/.test(path));
    if (!found || (path === '' && !found.isWhole)) findings.unmovable.push('a path that is computed');
    else if (isRelative)
      findings.paths.push({
        ...found,
        path,
        start: found.start + skipped,
        kind: found.isWhole ? kind : 'prefix',
        ...dynamicImportOf(node, offset),
      });
  };

  if ('source' in node && node.source) {
    add(node.source, 'file');
    const name = stringIn(node.source, offset);
    if (name?.isWhole) findings.imports.push(name.path);
  } else if (node.type === 'CallExpression' && isMeta(node.callee, 'glob')) {
    const [first] = node.arguments;
    findings.globs.push({ start: offset + node.start, end: offset + node.end });
    for (const pattern of first?.type === 'ArrayExpression' ? first.elements : [first]) add(pattern, 'pattern');
  } else if (node.type === 'CallExpression' && isMeta(node.callee, 'resolve')) add(node.arguments[0], 'file');
  else if (node.type === 'NewExpression' && node.arguments.length === 2 && isMeta(node.arguments[1], 'url')) {
    add(node.arguments[0], 'file', true);
    return;
  } else if (isMeta(node, 'url', 'dirname', 'filename')) findings.unmovable.push('its own address, from import.meta');

  for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') inspect(child, offset, findings);
}

function dynamicImportOf(node: AnyNode, offset: number): Pick<ScriptPath, 'dynamicImport'> {
  if (node.type !== 'ImportExpression' || node.source.type !== 'TemplateLiteral') return {};
  const rangeOf = ({ start, end }: AnyNode): Range => ({ start: offset + start, end: offset + end });
  const tails = node.source.quasis.slice(1).map(({ value }) => value.cooked ?? '');
  return tails.length > 0 ? { dynamicImport: { call: rangeOf(node), template: rangeOf(node.source), tails } } : {};
}

/** A string, or the start of a template literal. */
function stringIn(node: AnyNode, offset: number) {
  if (node.type === 'Literal' && typeof node.value === 'string')
    return { path: node.value, start: offset + node.start + 1, end: offset + node.end - 1, isWhole: true };
  const [head] = node.type === 'TemplateLiteral' ? node.quasis : [];
  if (!head) return undefined;
  return { path: head.value.cooked ?? '', start: offset + head.start, end: offset + head.end, isWhole: head.tail };
}
