export { liveDocumentsLoader } from './live-loader.ts';
export * from './public.ts';
