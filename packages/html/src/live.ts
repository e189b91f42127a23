export { liveHtmlLoader } from './live-loader.ts';
export * from './public.ts';
