import { deserialize, serialize } from 'node:v8';
import { CODE_VERSION } from '@loadstar/core/internal';
import type { Cache } from '@loadstar/core/live';
import type { SourceFile } from '../formats/format.ts';
import type { Document } from './document.ts';

export type KnownFields = Map<string, Pick<SourceFile, 'known' | 'knownAnchors'>>;
type Stored = [version: string, fields: KnownFields];

/** The fields of each file in the last build, by the file's digest. Parsing them again would be most of a warm load. */
export async function readKnownFields(cache: Cache): Promise<KnownFields> {
  try {
    const [version, fields]: Stored = deserialize(Buffer.from((await cache.read('fields')) ?? '', 'base64'));
    return version === CODE_VERSION ? fields : new Map();
  } catch {
    // There is none, or a newer Node wrote it.
    return new Map();
  }
}

export async function writeKnownFields(cache: Cache, documents: Document[]): Promise<void> {
  const fields: KnownFields = new Map(
    documents.map(({ digest, data, parsed }) => [digest, { known: data, knownAnchors: parsed?.anchors }]),
  );
  try {
    await cache.write('fields', serialize([CODE_VERSION, fields] satisfies Stored).toString('base64'));
  } catch {
    // A format gave something that cannot be stored. The engine will name it.
  }
}
