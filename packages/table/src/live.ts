export { liveTableLoader } from './live-loader.ts';
export * from './public.ts';
