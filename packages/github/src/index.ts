export { githubReleasesLoader } from './loader.ts';
export * from './public.ts';
