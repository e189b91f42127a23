import { isCredentialName } from '@loadstar/core/internal';
import type { AnyNode } from 'acorn';
import { freeNamesIn, keyOf, nodesIn } from './syntax.ts';

/** Packages that read the machine of the build. */
export const BUILD_TOOLS = /^(vite|dotenv|astro\/config)(\/|$)/;

/** A long run of letters and digits that is no word. */
const TOKEN = /(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{16,}/i;
const CREDENTIAL_IN_URL = /\/\/[^/\s:@]+:[^/\s@]+@/;
const PARAMETER = /[?&]([\w-]+)=[^&]/g;

const SECRET = 'it may hold a secret';

/** Why a piece of the Astro config must stay out of the server, if it must. */
export function refusalOf(node: AnyNode, secrets: readonly string[]): string | undefined {
  const outerNames = new Set(freeNamesIn(node));
  for (const one of nodesIn(node)) {
    if (one.type === 'MetaProperty') return 'it reads import.meta';
    const text = textIn(one);
    if (text !== undefined && isSecretText(text, secrets)) return SECRET;
    const { name, value } = namedValue(one) ?? {};
    if (name && value && isSecretName(name) && mayBeWrittenOut(value, outerNames)) return SECRET;
  }
  return undefined;
}

function textIn(node: AnyNode): string | undefined {
  if (node.type === 'TemplateElement') return node.value.raw;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function isSecretText(text: string, secrets: readonly string[]): boolean {
  if (TOKEN.test(text) || CREDENTIAL_IN_URL.test(text) || /^(Bearer|Basic) \S/.test(text)) return true;
  const parameters = [...text.matchAll(PARAMETER)].map(([, name = '']) => name);
  return parameters.some(isCredentialName) || secrets.some((secret) => text.includes(secret));
}

// In Markdown, `code` is a kind of node, and `tokens` are Shiki's.
function isSecretName(name: string): boolean {
  return !/^(code|tokens)$/.test(name) && isCredentialName(name);
}

/** A property, a variable, or an assignment to either. */
function namedValue(node: AnyNode): { name: string | undefined; value: AnyNode | null | undefined } | undefined {
  if (node.type === 'Property') return { name: keyOf(node), value: node.value };
  if (node.type === 'VariableDeclarator') return { name: Object(node.id).name, value: node.init };
  if (node.type !== 'AssignmentExpression' && node.type !== 'AssignmentPattern') return undefined;
  const target = node.left.type === 'MemberExpression' ? node.left.property : node.left;
  return { name: Object(target).name, value: node.right };
}

/** Whether a value is a text, or comes from the top of a file. `process.env.TOKEN` is read on the server. */
function mayBeWrittenOut(value: AnyNode, outerNames: ReadonlySet<string>): boolean {
  if ('params' in value) return false;
  const isFromOutside = (name: string): boolean => outerNames.has(name) && !(name in globalThis);
  return nodesIn(value).some(textIn) || freeNamesIn(value).some(isFromOutside);
}
