export { orgLoader } from './loader.ts';
export * from './public.ts';
