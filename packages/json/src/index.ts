export { contentfulLoader } from './contentful/loader.ts';
export { jsonLoader } from './loader.ts';
export * from './public.ts';
