export { liveAsciidocLoader } from './live-loader.ts';
export * from './public.ts';
