import { z } from 'astro/zod';
import type { CacheStorage, RemoteOptions } from 'loadstar/core';
import type { FileOptions, LiveFileOptions } from 'loadstar/documents';

/** Nothing connects to it, since `fetch` answers. */
export const url = 'http://127.0.0.1:9/items';

const stored = new Map<string, string>();
const cache: CacheStorage = {
  getItem: async (key) => stored.get(key),
  setItem: async (key, value) => void stored.set(key, value),
  removeItem: async (key) => void stored.delete(key),
};

export const common = {
  schema: z.object({ title: z.string() }),
  computed: { length: ({ text }: { text: string }) => text.length },
  filter: ({ id }: { id: string }) => id !== 'hidden',
  onInvalid: 'skip',
  maxBytes: 100_000,
} as const;

export const remote = {
  headers: { 'x-preview': 'yes', 'x-unset': undefined },
  fetch: async (_url: string, _init: RequestInit) => Response.json({ items: [{ id: 'a', title: 'A', text: 'Text' }] }),
  timeout: 60_000,
  retries: 0,
  concurrency: 2,
  maxAge: 0,
  staleWhileRevalidate: 0,
  onError: 'fail',
  maxStale: 60,
  onMissing: 'fail',
  cache,
  cacheKey: 'visitor',
  secrets: ['not-for-the-log', undefined],
  charset: 'utf-8',
  sanitize: true,
  allowMdx: false,
  poll: 60,
  maxPages: 10,
} satisfies RemoteOptions;

export const files = {
  base: 'content',
  pattern: ['**/*'],
  formats: undefined,
  from: undefined,
  generateId: ({ entry }: { entry: string }) => entry,
  retainBody: false,
  headingLinks: true,
  onBrokenLink: 'fail',
  charset: 'utf-8',
} satisfies FileOptions;

export const liveFiles = {
  root: new URL('.', import.meta.url),
  siteBase: '/site',
  trailingSlash: 'always',
  imageUrl: (path: string) => `/media/${path}`,
} satisfies LiveFileOptions;
