import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { CODE_VERSION, eachInTurn, failsWholeLoad, messageOf } from '@loadstar/core/internal';
import { digest } from '@loadstar/core/internal/node';
import { type Cache, LoaderError, type Problem, type SourceContext } from '@loadstar/core/live';
import { type FileReader, type Format, ParseError, type Parser, type SourceFile } from '../formats/format.ts';
import type { Document } from './document.ts';
import { type Folder, HOLDS_CREDENTIAL } from './folder.ts';
import { notePartials } from './listing.ts';

type ListedFile = Pick<Document, 'path' | 'name' | 'format'>;

interface CachedParse {
  version: string | undefined;
  parserKey: string;
  /** The digest of each file that parsing read. */
  included: Map<string, string | undefined>;
  /** Whether a credential was taken out of its text. */
  isScrubbed: boolean;
  document: Document;
}

type KnownFields = Map<string, Pick<SourceFile, 'known' | 'knownAnchors'>>;
type StoredFields = [version: string, fields: KnownFields];

const FILES_AT_ONCE = 16;

/** Reads the files of one loader. It outlives a load, so that dev and live servers parse only what has changed. */
export class ParseCache {
  #parses = new Map<string, CachedParse>();

  async read(folder: Folder, files: ListedFile[], context: SourceContext): Promise<Document[]> {
    const { site, cache, warn } = context;
    const parsers = new Map<Format, Parser>();
    for (const format of new Set(files.map((file) => file.format)))
      parsers.set(format, await openFormat(format, folder, context));

    const old = this.#parses;
    // Only a build's first load starts from nothing.
    const known = site && old.size === 0 ? await readKnownFields(cache) : undefined;
    const versions = await Promise.all(files.map(({ path }) => folder.files.version(path)));
    await folder.files.preload?.(
      files.filter(({ path }, index) => old.get(path)?.version !== versions[index]).map(({ path }) => path),
    );

    const parses: CachedParse[] = [];
    await eachInTurn(files, FILES_AT_ONCE, async (file, index) => {
      const version = versions[index];
      // It was deleted since it was listed.
      if (version === undefined) return;
      const parser = parsers.get(file.format) as Parser;
      parses[index] = await readOne(file, version, parser, folder, old.get(file.path), known);
    });

    const present = parses.filter(Boolean);
    this.#parses = new Map(present.map((parse) => [parse.document.path, parse]));
    if (known) {
      const standalone = present.filter(({ included, document }) => included.size === 0 && isReusable(document));
      const documents = standalone.map(({ document }) => document);
      if (documents.some((document) => !known.has(document.digest))) await writeKnownFields(cache, documents);
    }

    const partials = present.filter(({ document }) => document.parsed?.isPartial).map(({ document }) => document.name);
    notePartials(partials, folder, site);
    const entries = present.filter(({ document }) => !document.parsed?.isPartial);
    for (const { isScrubbed, document } of entries)
      if (isScrubbed) warn(`${folder.files.describe(document.path)} ${HOLDS_CREDENTIAL}`, { kind: 'credential' });
    return entries.map(({ document }) => document);
  }

  /** Whether the document's file, and all that parsing it read, are as they were. */
  async isCurrent(document: Document, folder: Folder): Promise<boolean> {
    const parse = this.#parses.get(document.path);
    if (parse?.document !== document || !document.isCacheable) return false;
    if (parse.version !== (await folder.files.version(document.path))) return false;
    return hasSameIncludes(parse, folder);
  }
}

/** A document as its file is now, with no cache, or `undefined` if the file is gone. */
export async function readAlone(
  { path, name, format }: Document,
  folder: Folder,
  context: SourceContext,
): Promise<Document | undefined> {
  const version = await folder.files.version(path);
  if (version === undefined) return undefined;
  const parser = await openFormat(format, folder, context);
  return (await readOne({ path, name, format }, version, parser, folder)).document;
}

function openFormat(format: Format, folder: Folder, { site }: SourceContext): Parser | Promise<Parser> {
  return format.open({ site, root: pathToFileURL(`${folder.root}/`) });
}

function isReusable({ problems, isCacheable }: Document): boolean {
  return isCacheable && !problems;
}

async function hasSameIncludes({ included }: CachedParse, folder: Folder): Promise<boolean> {
  for (const [path, earlier] of included) if ((await folder.digestOf(path)) !== earlier) return false;
  return true;
}

async function readOne(
  file: ListedFile,
  version: string,
  parser: Parser,
  folder: Folder,
  old?: CachedParse,
  known?: KnownFields,
): Promise<CachedParse> {
  let usable = old?.parserKey === parser.key && isReusable(old.document) ? old : undefined;
  if (usable?.included.size && !(await hasSameIncludes(usable, folder))) usable = undefined;
  if (usable?.version === version) return usable;

  const document: Document = {
    ...file,
    data: {},
    problems: undefined,
    parsed: undefined,
    text: '',
    digest: '',
    isCacheable: true,
    modifiedAt: Date.now(),
  };
  const result: CachedParse = { version, parserKey: parser.key, included: new Map(), isScrubbed: false, document };
  try {
    const bytes = await folder.files.read(file.path);
    const { text, isScrubbed } = folder.decode(bytes);
    // With `charset` or `secrets`, the same bytes can be another text.
    const content = digest(isScrubbed ? text : bytes);
    document.digest = digest(
      [content, file.path, file.format.name, parser.key, folder.charset, folder.isRemote].join(),
    );
    if (usable?.document.digest === document.digest) return { ...usable, version };

    result.isScrubbed = isScrubbed;
    if (text.includes('\0')) throw new ParseError('is not a text file');
    const read: FileReader['read'] = async (path, { charset } = {}) => {
      result.included.set(path, await folder.digestOf(path));
      return (await folder.text(path, charset))?.text;
    };
    const doNotCache = (): void => {
      document.isCacheable = false;
    };
    const source = { path: file.path, text, ...known?.get(document.digest) };
    const parsed = await parser.parse(source, { read, isRemote: folder.isRemote, doNotCache });
    if (result.included.size > 0 || !document.isCacheable)
      document.digest = digest(JSON.stringify([document.digest, [...result.included].sort(), parsed.body]));
    Object.assign(document, { text, parsed, data: parsed.data });
  } catch (error) {
    if (failsWholeLoad(error)) throw error;
    document.problems = [problemOf(error)];
  }
  return result;
}

function problemOf(error: unknown): Problem {
  if (LoaderError.is(error)) return { message: error.message.trim(), code: error.code, hint: error.hint };
  if (error instanceof ParseError) return { message: error.message.trim(), code: 'PARSE_ERROR', line: error.line };
  return { message: `could not be read: ${messageOf(error)}`, code: 'PARSE_ERROR' };
}

/** The fields of each file in the last build, by the file's digest. Parsing them again would be most of a warm load. */
async function readKnownFields(cache: Cache): Promise<KnownFields> {
  try {
    const [version, fields]: StoredFields = deserialize(Buffer.from((await cache.read('fields')) ?? '', 'base64'));
    return version === CODE_VERSION ? fields : new Map();
  } catch {
    // There is none, or a newer Node wrote it.
    return new Map();
  }
}

async function writeKnownFields(cache: Cache, documents: Document[]): Promise<void> {
  const fields: KnownFields = new Map(
    documents.map(({ digest, data, parsed }) => [digest, { known: data, knownAnchors: parsed?.anchors }]),
  );
  try {
    await cache.write('fields', serialize([CODE_VERSION, fields] satisfies StoredFields).toString('base64'));
  } catch {
    // A format gave something that cannot be stored. The engine will name it.
  }
}
