export { type ImageResolver, resolveMarkers } from './images/resolve-markers.ts';
export * from './public.ts';
export { type TypedLoader, toLoader } from './to-loader.ts';
