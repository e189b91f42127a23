export { asciidocLoader } from './loader.ts';
export * from './public.ts';
