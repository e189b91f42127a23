export { tableLoader } from './loader.ts';
export * from './public.ts';
