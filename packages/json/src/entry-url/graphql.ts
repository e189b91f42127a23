import { isRecord } from '@loadstar/core/live';

// These change how many items come at a time, or their order, but not which there are.
const NOT_SELECTING = new Set(
  'first last after before limit offset skip take page perPage pageSize cursor sort sortBy sortKey order orderBy order_by reverse'.split(
    ' ',
  ),
);

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|#.*/g;
const TOKEN = /\$?\w+|[^\s,]/g;

interface Outline {
  /** The outermost field. */
  root: string;
  /** Each argument that may select entries, as it is written, with the values of its variables. */
  selectors: string[];
}

/**
 * Whether a GraphQL query for a list has all that the query for one entry can give: it asks for the plural of the same
 * thing, and selects by nothing more. This is no full parser, so whatever it does not recognise gives `false`.
 */
export function listsAll(listBody: unknown, entryBody: unknown): boolean {
  const [list, entry] = [outlineOf(listBody), outlineOf(entryBody)];
  if (!list || !entry || stemOf(list.root) !== stemOf(entry.root)) return false;
  return list.selectors.every((selector) => entry.selectors.includes(selector));
}

// `allCategories` and `categoryBySlug` are about the same things, and `featuredCategories` is not.
function stemOf(field: string): string {
  const name = field.replace(/^(all|get|list)_?/, '').replace(/(By[A-Z]\w*|_by_\w+|Collection|Connection)$/, '');
  return name.toLowerCase().replace(/(ies|es|s|e|y)$/, '');
}

function outlineOf(body: unknown): Outline | undefined {
  if (!isRecord(body) || typeof body.query !== 'string') return undefined;
  const variables: Record<string, unknown> = Object(body.variables);
  const plain = body.query.replace(STRING_OR_COMMENT, (text) => (text.startsWith('#') ? '' : ` ${asWord(text)} `));
  const tokens: string[] = plain.match(TOKEN) ?? [];
  const start = tokens.indexOf('{');
  const [root, afterRoot] = tokens.slice(start + 1);
  // An alias hides the field, and a default gives a variable a value that we would have to follow.
  if (start === -1 || !root || afterRoot === ':' || tokens.includes('=') || tokens[0] === 'fragment') return undefined;

  const filledIn = (token: string): string | undefined =>
    token.startsWith('$') ? JSON.stringify(variables[token.slice(1)] ?? undefined) : token;
  const selectors = argumentsIn(tokens.slice(start))
    .filter(([name = '']) => !NOT_SELECTING.has(name))
    // A variable that only a visitor's query sets leaves the list whole.
    .filter(([, , ...value]) => value.length !== 1 || filledIn(value[0] as string) !== undefined)
    .map((argument) => argument.map(filledIn).join(' '));
  return { root, selectors };
}

function asWord(text: string): string {
  return text.replace(/\W/g, (character) => `_${character.charCodeAt(0)}_`);
}

/** The tokens of each `name: value` in parentheses. */
function argumentsIn(tokens: string[]): string[][] {
  const found: string[][] = [];
  // How deep a token is inside parentheses, where 1 is that of an argument's name.
  let depth = 0;
  for (const [position, token] of tokens.entries()) {
    if (depth === 1 && tokens[position + 1] === ':') found.push([]);
    if (depth > 0 && token !== ')') found.at(-1)?.push(token);
    if (token === '(' || (depth > 0 && '{['.includes(token))) depth++;
    else if (depth > 0 && ')}]'.includes(token)) depth--;
  }
  return found;
}
