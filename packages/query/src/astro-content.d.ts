// A site generates the real types of `astro:content`. This gives the stand-ins that Astro has until then.
/// <reference types="astro/client" />

// Astro has no stand-in for this one.
declare module 'astro:content' {
  export type LiveContentConfig = ContentConfig;
}

// Astro does not document this module.
// See https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
declare module 'astro:asset-imports' {
  const images: Map<string, unknown>;
  export default images;
}
