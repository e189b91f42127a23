export * from './public.ts';
export { type TypedLoader, toLoader } from './to-loader.ts';
