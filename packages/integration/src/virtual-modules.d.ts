/// <reference types="astro/client" />

declare module 'virtual:starlight/user-config' {
  const config: { locales?: Record<string, unknown> };
  export default config;
}
