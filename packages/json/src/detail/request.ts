import { messageOf, pick, valueAt } from '@loadstar/core/internal';
import { fillUrl, LoaderError, type Problem, preview } from '@loadstar/core/live';
import { type FoundItem, tryIdOf } from '../entries/item.ts';
import type { AnyJsonOptions, JsonDetailOptions } from '../options.ts';
import { PLACEHOLDER } from '../reply/paths.ts';

export type AnyDetailOptions = JsonDetailOptions<never>;

/** The request for one item's detail, or why there can be none. With neither, the item has no detail. */
interface DetailRequest {
  address?: string;
  version?: string | undefined;
  problem?: Problem;
}

class BadValue extends Error {}

export function detailRequest(found: FoundItem, detail: AnyDetailOptions, id: AnyJsonOptions['id']): DetailRequest {
  let field = 'detail.url';
  try {
    const isPattern = typeof detail.url === 'string' && detail.url.includes('{');
    const link = isPattern ? fill(String(detail.url), found, id) : pick(found.item, detail.url);
    if (link === null) return {};
    const address = toAddress(link, found.baseUrl);
    field = 'detail.version';
    const version = (detail.version && pick(found.item, detail.version)) ?? '';
    return { address, version: version === '' ? undefined : JSON.stringify(version) };
  } catch (error) {
    return { problem: { field, message: error instanceof BadValue ? error.message : `failed: ${messageOf(error)}` } };
  }
}

function fill(pattern: string, found: FoundItem, id: AnyJsonOptions['id']): string {
  return pattern.replace(PLACEHOLDER, (placeholder, path: string) => {
    const value = valueAt(found.item, path) ?? (path === 'id' ? tryIdOf(found, id) : undefined);
    if (typeof value !== 'string' && typeof value !== 'number')
      throw new BadValue(`has no text or number for ${placeholder} in ${preview(found.item)}`);
    try {
      return fillUrl('{id}', String(value));
    } catch (error) {
      throw LoaderError.is(error) ? new BadValue(`cannot have ${preview(value)} as its ${placeholder}`) : error;
    }
  });
}

function toAddress(link: unknown, base: URL): string {
  const isLink = link instanceof URL || (typeof link === 'string' && link.trim() !== '');
  const url = isLink && URL.canParse(link, base) ? new URL(link, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new BadValue(`is ${preview(link, 80)}, not a web address`);
  url.hash = '';
  return url.href;
}
