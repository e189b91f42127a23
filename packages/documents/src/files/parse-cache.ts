import { eachInTurn, failsWholeLoad } from '@loadstar/core/internal';
import { digest } from '@loadstar/core/internal/node';
import { LoaderError, messageOf, type SourceContext } from '@loadstar/core/live';
import { type FileReader, type Format, ParseError, type Parser } from '../formats/format.ts';
import type { Document } from './document.ts';
import { type FileText, type Folder, warningsAbout } from './folder.ts';
import { type KnownFields, readKnownFields, writeKnownFields } from './known-fields.ts';
import { notePartials } from './listing.ts';

interface CachedParse {
  version: string | undefined;
  parserKey: string;
  /** The digest of each file that parsing read. */
  included: Map<string, string | undefined>;
  reading: Omit<FileText, 'text'> | undefined;
  document: Document;
}

const FILES_AT_ONCE = 16;

/** Reads the files of one loader. It outlives a load, so that dev and live servers parse only what has changed. */
export class ParseCache {
  #parses = new Map<string, CachedParse>();

  async read(
    folder: Folder,
    files: Pick<Document, 'path' | 'name' | 'format'>[],
    { site, cache, warn }: SourceContext,
    root: URL,
  ): Promise<Document[]> {
    const parsers = new Map<Format, Parser>();
    for (const format of new Set(files.map((file) => file.format)))
      parsers.set(format, await format.open({ site, root }));

    const old = this.#parses;
    // Only a build's first load starts from nothing.
    const known = site && old.size === 0 ? await readKnownFields(cache) : undefined;
    const versions = await Promise.all(files.map(({ path }) => folder.files.version(path)));
    await folder.files.preload?.(
      files.filter(({ path }, index) => old.get(path)?.version !== versions[index]).map(({ path }) => path),
    );

    const parses: CachedParse[] = [];
    await eachInTurn(files, FILES_AT_ONCE, async (file, index) => {
      // It was deleted since it was listed.
      if (versions[index] === undefined) return;
      parses[index] = await readOne(
        file,
        versions[index],
        parsers.get(file.format) as Parser,
        folder,
        old.get(file.path),
        known,
      );
    });

    const present = parses.filter(Boolean);
    this.#parses = new Map(present.map((item) => [item.document.path, item]));
    const plain = present
      .filter(({ included, document }) => included.size === 0 && isReusable(document))
      .map(({ document }) => document);
    if (known && plain.some((document) => !known.has(document.digest))) {
      await writeKnownFields(
        cache,
        new Map(
          plain.map((document) => [document.digest, { known: document.data, knownAnchors: document.parsed?.anchors }]),
        ),
      );
    }
    const partials = present.filter(({ document }) => document.parsed?.isPartial).map(({ document }) => document.name);
    notePartials(partials, folder, site);
    const entries = present.filter(({ document }) => !document.parsed?.isPartial);
    for (const { reading, document } of entries) {
      const [place, own] = [folder.files.describe(document.path), document.parsed?.doubt];
      for (const warning of reading ? warningsAbout(reading) : []) warn(`${place} ${warning}`);
      if (own) warn(`${place}:${own.line}: ${own.message}`);
    }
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
  parser: Parser,
): Promise<Document | undefined> {
  const version = await folder.files.version(path);
  if (version === undefined) return undefined;
  return (await readOne({ path, name, format }, version, parser, folder, undefined, undefined)).document;
}

function isReusable({ problems, isCacheable }: Document): boolean {
  return isCacheable && !problems;
}

async function hasSameIncludes({ included }: CachedParse, folder: Folder): Promise<boolean> {
  for (const [path, earlier] of included) if ((await folder.digestOf(path)) !== earlier) return false;
  return true;
}

async function readOne(
  file: Pick<Document, 'path' | 'name' | 'format'>,
  version: string,
  parser: Parser,
  folder: Folder,
  old: CachedParse | undefined,
  known: KnownFields | undefined,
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
  const result: CachedParse = { version, parserKey: parser.key, included: new Map(), reading: undefined, document };
  try {
    const bytes = await folder.files.read(file.path);
    const { text, ...reading } = folder.decode(bytes);
    // With `charset` or `secrets`, the same bytes can be another text.
    const content = digest(reading.isScrubbed ? text : bytes);
    document.digest = digest(
      [content, file.path, file.format.name, parser.key, folder.charset, folder.isRemote].join(),
    );
    if (usable?.document.digest === document.digest) return { ...usable, version };

    result.reading = reading;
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
    const isOwn = error instanceof ParseError || LoaderError.is(error);
    const message = isOwn ? error.message.trim() : `could not be read: ${messageOf(error)}`;
    const { code, hint } = LoaderError.is(error) ? error : ({ code: 'PARSE_ERROR', hint: undefined } as const);
    document.problems = [{ message, code, hint, line: error instanceof ParseError ? error.line : undefined }];
  }
  return result;
}
