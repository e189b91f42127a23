export { documentsLoader } from './loader.ts';
export * from './public.ts';
