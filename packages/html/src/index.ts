export { htmlLoader } from './loader.ts';
export * from './public.ts';
