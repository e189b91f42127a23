import type { LoaderContext } from 'astro/loaders';
import type { SourceIdentity } from '../../contract/source.ts';
import { LoaderError } from '../../errors/loader-error.ts';
import type { Settings } from '../../options/settings.ts';
import type { ImageRefusal } from '../../pipeline/schema.ts';
import { displayUrl } from '../../remote/requests/addresses.ts';
import { digestOf } from '../../store/digest.ts';
import { originMatcher } from '../../text/origins.ts';
import { isImagePath } from '../markers.ts';
import { hostMatcher, imageHostsOf } from '../site-config.ts';

/** Which images of one source are downloaded. */
export interface ImagePolicy {
  /** Changes whenever an answer of `allowed` may. */
  key: string;
  /** Whether the loader has `downloadImages`. Without it, the site's `image` settings cover bodies, and no header is sent. */
  isOptedIn: boolean;
  /** The URL that `src` names, if it may be downloaded. */
  allowed(src: string, base: string | URL | undefined): URL | undefined;
  /** Refuses a redirect to where no image may come from. */
  guard(url: URL, from?: URL): void;
  refusal: ImageRefusal;
}

/** `undefined` if the source has no image to download. */
export async function imagePolicy(
  source: SourceIdentity,
  { downloadImages = false }: Settings,
  config: LoaderContext['config'],
): Promise<ImagePolicy | undefined> {
  const hosts = imageHostsOf(config);
  if (source.remote === false || !(downloadImages || hosts)) return undefined;
  const own = [source.url ?? []].flat().flatMap((url) => webAddress(String(url), undefined)?.origin ?? []);
  const listed = typeof downloadImages === 'object' ? downloadImages : [];
  const origins = downloadImages ? [...own, ...(source.imageOrigins ?? []), ...listed].map(String) : [];
  const [isListed, isSiteHost] = [originMatcher(origins), await hostMatcher(hosts)];
  const allows = (url: URL): boolean => isListed(url) || isSiteHost(url);
  const remedy = ({ origin }: URL): string => `If you trust it, add '${origin}' to downloadImages`;

  return {
    key: digestOf(origins, hosts),
    isOptedIn: Boolean(downloadImages),
    allowed(src, base) {
      const url = webAddress(src, base);
      return url && allows(url) ? url : undefined;
    },
    guard(url, from) {
      if (allows(url)) return;
      const message = `${displayUrl(from ?? url)} redirects to ${url.origin}, which is not allowed. ${remedy(url)}`;
      throw new LoaderError('DISALLOWED', message, { hint: `${remedy(url)}.` });
    },
    refusal(src) {
      const url = webAddress(src, undefined);
      if (url) return allows(url) ? undefined : `its origin is not allowed. ${remedy(url)}`;
      return isImagePath(src) || src.startsWith('/') ? undefined : 'expected the URL or the path of an image';
    },
  };
}

/** The sources of a collection share its schema, so `image()` takes what any of them may download. */
export function sharedRefusal(policies: (ImagePolicy | undefined)[]): ImageRefusal | undefined {
  const refusals = policies.flatMap((policy) => (policy?.isOptedIn ? policy.refusal : []));
  if (refusals.length === 0) return undefined;
  return (src) => (refusals.every((refusal) => refusal(src)) ? refusals[0]?.(src) : undefined);
}

function webAddress(src: string, base: string | URL | undefined): URL | undefined {
  const text = src.trim();
  // Contentful, for one, leaves out the protocol.
  const from = base ?? (text.startsWith('//') ? 'https://host' : undefined);
  const url = !/^(#|$)/.test(text) && URL.canParse(text, from) ? new URL(text, from) : undefined;
  return url && /^https?:$/.test(url.protocol) ? new URL(url.origin + url.pathname + url.search) : undefined;
}
