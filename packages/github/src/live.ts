export { LoaderError as LiveGithubReleasesLoaderError } from '@loadstar/core/live';
export { liveGithubReleasesLoader } from './live-loader.ts';
export * from './public.ts';
