export { liveContentfulLoader } from './contentful/live-loader.ts';
export { liveJsonLoader } from './live-loader.ts';
export * from './public.ts';
