import { mapLeaves } from '@loadstar/core/internal';
import { fillUrl } from '@loadstar/core/live';

const ID = '{id}';

export interface EntryRequest {
  url: string;
  body: object | undefined;
}

interface Addressing {
  url: string | URL | readonly (string | URL)[];
  entryUrl?: string | undefined;
  entryBody?: object | undefined;
}

/** The request for one entry. `id` is a visitor's, so it only ever becomes a whole value. */
export function entryRequest(id: string, { url, entryUrl, entryBody }: Addressing): EntryRequest {
  return {
    url: fillUrl(entryUrl ?? ([url].flat()[0] as string | URL), id),
    body: typeof entryBody === 'function' ? entryBody(id) : mapLeaves(entryBody, (leaf) => (leaf === ID ? id : leaf)),
  };
}

export function hasPlaceForId(body: unknown): boolean {
  return body === ID || (typeof body === 'object' && body !== null && Object.values(body).some(hasPlaceForId));
}
