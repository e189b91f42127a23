/// <reference types="astro/client" />

declare module 'virtual:starlight/user-config' {
  const config: { locales?: Record<string, unknown> };
  export default config;
}

declare module 'virtual:loadstar/live-config' {}

declare module 'virtual:loadstar/image-endpoint' {
  export const GET: import('astro').APIRoute;
  export const hasLogger: boolean;
}
