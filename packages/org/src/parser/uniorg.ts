import { createRequire } from 'node:module';
import { LoaderError } from '@loadstar/core/live';
import type { OrgNode } from 'uniorg';
import { ANY_TASK, type Reader, type ReaderOptions, withOurReader } from './reader.ts';

export interface UniorgOptions extends ReaderOptions {
  useSubSuperscripts?: boolean | '{}';
}

/** Gives the tree of a text, with the position of each node. */
export type Uniorg = (text: string, options?: UniorgOptions) => OrgNode;

/** uniorg is GPL, so it is the user's own dependency. It is required by name at run time, which no bundler follows. */
export function requireUniorg(root: URL): Uniorg {
  let cause: unknown;
  for (const importer of [new URL('package.json', root), import.meta.url]) {
    try {
      const require = createRequire(importer);
      const { parse } = require('uniorg-parse/lib/parser.js');
      const reader: Reader = require('uniorg-parse/lib/reader.js').Reader.prototype;
      const { defaultOptions } = require('uniorg-parse/lib/parse-options.js');
      const withFixedPatterns = fixPatterns(require('uniorg-parse/lib/utils.js').OrgRegexUtils, defaultOptions);
      return (text, { useSubSuperscripts = true, ...options } = {}) => {
        const run = (): OrgNode => parse(text, { todoKeywords: [ANY_TASK], useSubSuperscripts, trackPosition: true });
        return withOurReader(reader, text, options, () => withFixedPatterns(run));
      };
    } catch (error) {
      if (Object(error).code !== 'MODULE_NOT_FOUND') throw error;
      cause = error;
    }
  }
  throw new LoaderError('INVALID_OPTIONS', 'Org files need the package uniorg-parse: run `npm install uniorg-parse`', {
    hint: 'It is licensed GPL-3.0-or-later, which is why Loadstar does not install it for you.',
    cause,
  });
}

const FIXED_PATTERNS = [
  'objectRe',
  'linkTypesRe',
  'paragraphSeparateRe',
  'emphRe',
  'verbatimRe',
  'matchSubstringRegex',
];

type PatternMaker = new (options: unknown) => Record<string, () => unknown>;

// For each piece of text, uniorg makes the same patterns again, with its 130 types of link. That is most of all its work.
function fixPatterns(Maker: PatternMaker, options: unknown): (run: () => OrgNode) => OrgNode {
  const maker = new Maker(options);
  const original: Record<string, unknown> = {};
  const fixed: Record<string, unknown> = {};
  for (const name of FIXED_PATTERNS) {
    const pattern = maker[name]?.();
    original[name] = maker[name];
    fixed[name] = () => pattern;
  }
  return (run) => {
    Object.assign(Maker.prototype, fixed);
    try {
      return run();
    } finally {
      Object.assign(Maker.prototype, original);
    }
  };
}
