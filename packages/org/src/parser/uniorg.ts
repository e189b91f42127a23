import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { LoaderError } from '@loadstar/core/live';
import type { OrgNode } from 'uniorg';
import { ANY_TASK, type Reader, type ReaderOptions, withMethods, withOurReader } from './reader.ts';
import { checkLines } from './slow-shapes.ts';

export interface UniorgOptions extends ReaderOptions {
  useSubSuperscripts?: boolean | '{}';
}

/** Gives the tree of a text, with the position of each node. */
export type Uniorg = (text: string, options?: UniorgOptions) => OrgNode;

/** The release whose private code we patch, and the hash of the files that hold that code. */
export const PATCHED_RELEASE = 'uniorg-parse@3.2.2';
const PATCHED_FILES = ['parser.js', 'reader.js', 'utils.js'];
const PATCHED_HASH = '0e853a2bc2eae825955fc957c2d92b3b55318ab2';

const PARSER = 'uniorg-parse/lib/parser.js';

/** Whether the site's uniorg is the one that we patch. It is not loaded for this. */
export function canPatchUniorg(root: URL): boolean {
  try {
    const require = requireFor(root);
    const sources = PATCHED_FILES.map((name) => readFileSync(require.resolve(`uniorg-parse/lib/${name}`)));
    return hash('sha1', Buffer.concat(sources)) === PATCHED_HASH;
  } catch {
    return false;
  }
}

/** The site's uniorg, with our reader if `isPatched`, and else as it is. */
export function requireUniorg(root: URL, isPatched = canPatchUniorg(root)): Uniorg {
  const require = requireFor(root);
  const { parse } = require(PARSER);
  if (!isPatched)
    return (text, { isRemote, tasks = [], useSubSuperscripts = true } = {}) => {
      if (isRemote) throw noLimits();
      return parse(text, { todoKeywords: [...tasks], useSubSuperscripts, trackPosition: true });
    };

  const reader: Reader = require('uniorg-parse/lib/reader.js').Reader.prototype;
  const patterns = require('uniorg-parse/lib/utils.js').OrgRegexUtils.prototype;
  const cached = cachedPatterns(patterns, require('uniorg-parse/lib/parse-options.js').defaultOptions);
  return (text, { useSubSuperscripts = true, ...options } = {}) => {
    if (options.isRemote) checkLines(text);
    const run = (): OrgNode => parse(text, { todoKeywords: [ANY_TASK], useSubSuperscripts, trackPosition: true });
    return withOurReader(reader, text, options, () => withMethods(patterns, cached, run));
  };
}

/** uniorg is GPL, so it is the user's own dependency. It is required by name at run time, which no bundler follows. */
function requireFor(root: URL): NodeJS.Require {
  // Never taken. The file tracer of Astro 5's Netlify and Vercel adapters ignores `createRequire`, but ships what this
  // names. Bundlers follow only a literal, so the name must stay in a constant.
  if (!root) void import(/* @vite-ignore */ PARSER);
  let cause: unknown;
  for (const importer of [new URL('package.json', root), import.meta.url]) {
    try {
      const require = createRequire(importer);
      require.resolve(PARSER);
      return require;
    } catch (error) {
      if (Object(error).code !== 'MODULE_NOT_FOUND') throw error;
      cause = error;
    }
  }
  throw new LoaderError(
    'INVALID_OPTIONS',
    `Org files need the package uniorg-parse: run \`npm install ${PATCHED_RELEASE}\``,
    {
      hint: 'It is licensed GPL-3.0-or-later, which is why Loadstar does not install it for you.',
      cause,
    },
  );
}

// The limits are in our reader. With uniorg's own, a few lines can keep the process busy for good.
function noLimits(): LoaderError {
  return new LoaderError('INVALID_OPTIONS', `Remote Org files need ${PATCHED_RELEASE}, and another one is installed`, {
    hint: `Run \`npm install ${PATCHED_RELEASE}\`. Only with that release can Loadstar limit the time that a file takes.`,
  });
}

const PATTERN_METHODS = [
  'objectRe',
  'linkTypesRe',
  'paragraphSeparateRe',
  'emphRe',
  'verbatimRe',
  'matchSubstringRegex',
];

// For each piece of text, uniorg makes the same patterns again, with its 130 types of link. That is most of all its work.
function cachedPatterns(prototype: object, options: unknown): object {
  const maker = Object.create(prototype, { options: { value: options } });
  return Object.fromEntries(
    PATTERN_METHODS.map((name) => {
      const pattern = maker[name]();
      return [name, () => pattern];
    }),
  );
}
