export { liveOrgLoader } from './live-loader.ts';
export * from './public.ts';
