// A site generates the real types of `astro:content`. This gives the stand-ins that Astro has until then.
/// <reference types="astro/client" />
