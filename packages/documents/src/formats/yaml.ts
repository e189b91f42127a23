import { MAX_DEPTH, messageOf, nestedTooDeep } from '@loadstar/core/internal';
import {
  type CollectionTag,
  Composer,
  type CST,
  type Document,
  isAlias,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  parseDocument,
  type ScalarTag,
  visit,
} from 'yaml';
import { InvalidSyntaxError, lineAt } from './format.ts';
import { dateOrText } from './javascript.ts';
import { expandAliases } from './yaml-aliases.ts';

// As in Astro, an unquoted date is a date. The library's own tag would read 31 February as a day in March.
const timestamp: ScalarTag = {
  tag: 'tag:yaml.org,2002:timestamp',
  default: true,
  test: /^\d{4}-\d\d?-\d\d?(([Tt]|\s+)\d\d?:\d\d?:\d\d?(\.\d+)?\s*(Z|[+-]\d\d?(:\d\d)?)?)?$/,
  resolve(text) {
    const date = dateOrText(text.replace(/:(\d)(?!\d)/g, ':0$1'));
    return date instanceof Date ? date : text;
  },
};

// As in Astro, it stays a list. The library's own tag would compare each key with all before it.
const orderedMap: CollectionTag = { tag: 'tag:yaml.org,2002:omap', collection: 'seq', resolve: (list) => list };

const OPTIONS = {
  customTags: [timestamp, orderedMap],
  merge: true,
  schema: 'core',
  prettyErrors: false,
  logLevel: 'error' as const,
  // The library compares each key with all before it.
  uniqueKeys: false,
};

// The library has no limit on nesting, and a megabyte of brackets would take all memory.
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw nestedTooDeep('data');
  }
  yield* parser.end();
}

export function fromYaml(text: string, firstLine: number): unknown {
  const [document, second] = new Composer(OPTIONS).compose(tokensOf(text), true, text.length);
  if (!document) return undefined;
  const invalid = (reason: string, offset: number): InvalidSyntaxError =>
    new InvalidSyntaxError('YAML', reason, firstLine - 1 + lineAt(text.trimEnd(), offset));
  const [error] = document.errors;
  if (error) {
    const hasColon = error.code === 'BLOCK_AS_IMPLICIT_KEY';
    const hint = spaceHint(text) || (hasColon ? '. Put quotes around a value that has a colon in it' : '');
    throw invalid(`${error.message}${hint}`, error.pos[0]);
  }
  if (second) throw invalid('It has more than one document', second.range[0]);
  const repeated = repeatedKeyOffset(document);
  if (repeated !== undefined) throw invalid('Map keys must be unique', repeated);
  if (/\d{16}|\d{4}-\d/.test(text)) {
    visit(document, {
      Scalar(place, node) {
        const { value, source = '' } = node;
        const losesDigits = typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(source);
        // A key is text, and a date would be spelled out in the machine's time zone.
        if (losesDigits || (place === 'key' && value instanceof Date)) node.value = source;
      },
    });
  }
  if (text.includes('&')) expandAliases(document, text.length);
  try {
    return document.toJS();
  } catch (cause) {
    throw invalid(`${messageOf(cause)}${spaceHint(text)}`, 0);
  }
}

function spaceHint(text: string): string {
  return text.includes(':\u00a0') ? '. A colon is followed by a no-break space, where YAML needs a plain one' : '';
}

function repeatedKeyOffset(document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) offset ??= key.range?.[0];
        seen.add(key.value);
      }
    },
  });
  return offset;
}

/** Returns a function that finds the deepest part of a path that the text has. */
export function yamlOffsets(text: string): (path: readonly PropertyKey[]) => number | undefined {
  const { contents } = parseDocument(text, OPTIONS);
  return (path) => {
    let node: unknown = contents;
    let offset: number | undefined;
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
        : undefined;
      const child = isSeq(node) ? node.items[Number(key)] : pair?.key;
      if (!isScalar(child) && !isCollection(child) && !isAlias(child)) break;
      offset = child.range?.[0];
      node = pair ? pair.value : child;
    }
    return offset;
  };
}
