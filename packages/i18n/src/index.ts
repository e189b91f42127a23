export { i18nFilesLoader, i18nFolderLoader, i18nInFileLoader } from './loaders.ts';
export * from './public.ts';
