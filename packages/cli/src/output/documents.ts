import { dirname, resolve } from 'node:path';
import { type Data, LoaderError } from '@loadstar/core';
import { count, messageOf } from '@loadstar/core/internal';
import { resolveMarkers } from '@loadstar/core/internal/node';
import type { Collection } from '../host/collection.ts';
import type { Images } from './images.ts';

const OWN_FIELDS = ['id', 'typeName', 'raw', 'html'] as const;

/** The entries of a collection as documents. Throws one report of the images that cannot be published. */
export async function documentsOf(
  { name, entries }: Pick<Collection, 'name' | 'entries'>,
  root: string,
  images: Images,
  warn: (message: string) => void,
): Promise<Data[]> {
  const documents: Data[] = [];
  const problems: string[] = [];
  const replaced = new Map<string, string>();

  for (const entry of entries) {
    const place = entry.filePath ?? entry.id;
    const { data, html } = await resolveMarkers(entry, (src) =>
      images.add(resolve(root, dirname(entry.filePath ?? '.'), src)).catch((error) => {
        problems.push(`  ${place}   the image "${src}" ${reasonFor(error, src)}`);
        return { src, width: 0, height: 0, format: 'png' };
      }),
    );
    const own = { id: entry.id, typeName: name, raw: entry.body ?? '', html };
    for (const field of OWN_FIELDS) {
      const value = typeof data[field] === 'number' ? String(data[field]) : data[field];
      if (value !== undefined && value !== own[field] && !replaced.has(field)) replaced.set(field, place);
    }
    documents.push({ ...data, ...own });
  }

  for (const [field, place] of replaced) {
    warn(
      `${name}: The field "${field}", as in ${place}, is replaced by the document's own. To keep it, copy it to another name with \`computed\`.`,
    );
  }
  if (problems.length === 0) return documents;
  const headline = `${count(problems.length, 'image')} in ${name} cannot be copied`;
  throw new LoaderError('INVALID_ENTRY', `${headline}\n\n${problems.join('\n')}\n`, { hint: 'Fix or remove them.' });
}

function reasonFor(error: unknown, src: string): string {
  if (Object(error).code !== 'ENOENT') return messageOf(error);
  return /^[@~$#]/.test(src) ? 'uses an alias, which only a bundler knows; write a relative path' : 'does not exist';
}
