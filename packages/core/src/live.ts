export type { LiveQuery } from './live/query.ts';
export { type TypedLiveLoader, toLiveLoader } from './live/to-live-loader.ts';
export * from './public.ts';
