export { liveFeedLoader } from './live-loader.ts';
export * from './public.ts';
