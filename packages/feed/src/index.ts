export { feedLoader } from './loader.ts';
export * from './public.ts';
