export { type ImageResolver, resolveMarkers } from './astro/resolve-markers.ts';
export * from './kit.ts';
export { type TypedLoader, toLoader } from './to-loader.ts';
