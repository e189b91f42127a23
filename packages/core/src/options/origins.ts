import * as z from 'zod';
import { parseOriginPattern } from '../text/origins.ts';

/** One of the `origins` that a loader may follow links to. It takes no wildcard. */
export const originOption = z.custom<string | URL>((value) => {
  const pattern = parseOriginPattern(value);
  return pattern?.hasProtocol && !pattern.hasWildcard;
}, 'expected an origin with no path, such as "https://example.com"');

export const frameOriginOption = z.custom(
  (value) => parseOriginPattern(value)?.hasProtocol,
  'expected an origin with no path, such as "https://www.youtube.com"',
);

export const downloadImagesOption = z.custom(
  (value) => typeof value === 'boolean' || (Array.isArray(value) && value.every(parseOriginPattern)),
  'expected true, false, or a list of origins with no path, such as "https://cdn.example.com" or "https://*.example.com"',
);
