export { starlightLoader } from './loader.ts';
export type { Mount, StarlightLoaderOptions } from './options.ts';
