import type { AstroConfig } from 'astro';
import { assetUtilities } from './measurable-image.ts';

export type ImageHosts = Pick<AstroConfig['image'], 'domains' | 'remotePatterns'>;

/** What the site's `image.domains` and `image.remotePatterns` say. The command has neither. */
export function imageHostsOf({ image }: Partial<Pick<AstroConfig, 'image'>>): ImageHosts | undefined {
  const { domains = [], remotePatterns = [] } = image ?? {};
  return domains.length + remotePatterns.length > 0 ? { domains, remotePatterns } : undefined;
}

/** Astro's own test of whether it may optimise the image at a URL. */
export async function hostMatcher(hosts: ImageHosts | undefined): Promise<(url: URL) => boolean> {
  if (!hosts) return () => false;
  const { isRemoteAllowed } = await assetUtilities();
  return (url) => isRemoteAllowed(url.href, hosts as Parameters<typeof isRemoteAllowed>[1]);
}
