export { liveI18nFilesLoader, liveI18nFolderLoader, liveI18nInFileLoader } from './live-loaders.ts';
export * from './public.ts';
