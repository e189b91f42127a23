import * as z from 'zod';
import type { CacheStorage } from '../contract/cache.ts';
import type { Checks } from '../contract/options.ts';
import type { RemoteOptions } from '../contract/remote-options.ts';
import { isCharset } from '../text/decode.ts';
import { functionOption } from './check.ts';
import { downloadImagesOption } from './origins.ts';
import { sanitizeOption } from './sanitize.ts';

const DAY_SECONDS = 24 * 3600;

const BUILD_DEFAULTS = {
  timeout: 30_000,
  retries: 3,
  concurrency: 6,
  maxAge: 0,
  staleWhileRevalidate: 0,
  onError: 'stale',
  maxStale: 30 * DAY_SECONDS,
  sanitize: true,
  allowMdx: false,
  maxPages: 10_000,
} satisfies RemoteOptions;

const LIVE_DEFAULTS = { timeout: 10_000, retries: 1, maxStale: DAY_SECONDS } satisfies RemoteOptions;

type Defaulted = keyof typeof BUILD_DEFAULTS;
export type RemoteSettings = Omit<RemoteOptions, Defaulted> & { [Name in Defaulted]: NonNullable<RemoteOptions[Name]> };

export function remoteSettings(options: RemoteOptions, mode: 'build' | 'live'): RemoteSettings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...BUILD_DEFAULTS, ...(mode === 'live' && LIVE_DEFAULTS), ...Object.fromEntries(given) };
}

export const headerValues = z.record(z.string(), z.string().optional());

export const charsetOption = z.string().refine(isCharset, 'expected an encoding, such as "windows-1252"');

// Timers overflow past 2^31 - 1 ms, and then fire at once.
const LONGEST_TIMER = 2 ** 31 - 1;
const seconds = z.custom((value) => typeof value === 'number' && value >= 0, 'expected seconds, 0 or more');
const storage = z.custom<CacheStorage>(
  (value) => ['getItem', 'setItem', 'removeItem'].every((method) => typeof Object(value)[method] === 'function'),
  'expected an unstorage Storage',
);

export const remoteChecks: Checks = {
  headers: z
    .union([headerValues, functionOption], 'expected an object of strings, or a function that returns one')
    .optional(),
  fetch: functionOption.optional(),
  timeout: z.number().positive().max(LONGEST_TIMER).optional(),
  retries: z.int().nonnegative().optional(),
  concurrency: z.int().positive().optional(),
  rate: z.number().min(0.001).optional(),
  maxAge: seconds.optional(),
  staleWhileRevalidate: seconds.optional(),
  onError: z.enum(['stale', 'fail']).optional(),
  maxStale: seconds.optional(),
  onMissing: z.enum(['warn', 'fail']).optional(),
  cache: storage.optional(),
  cacheKey: z.string().min(1).optional(),
  secrets: z.array(z.string().optional()).optional(),
  charset: charsetOption.optional(),
  sanitize: sanitizeOption.optional(),
  downloadImages: downloadImagesOption.optional(),
  allowMdx: z.boolean().optional(),
  poll: z
    .number()
    .positive()
    .max(Math.floor(LONGEST_TIMER / 1000))
    .optional(),
  maxPages: z.int().positive().optional(),
};

/** Checks an option that holds an absolute HTTP or HTTPS address. */
export const urlOption = z.custom<string | URL>(
  (value) =>
    (typeof value === 'string' || value instanceof URL) &&
    URL.canParse(value) &&
    /^https?:$/.test(new URL(value).protocol),
  'expected a URL that starts with http:// or https://',
);
