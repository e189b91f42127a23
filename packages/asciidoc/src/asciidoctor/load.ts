import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { importOutsideVite } from './outside-vite.ts';

export type Asciidoctor = typeof import('@asciidoctor/core');

let loaded: Promise<Asciidoctor> | undefined;

/** Imports Asciidoctor on first use. A build in which no file has changed never does. */
export function loadAsciidoctor(): Promise<Asciidoctor> {
  loaded ??= import('@asciidoctor/core').catch((error) => {
    // Astro 5 has closed Vite by now. `require()` would give a second copy, which refuses the user's extension classes.
    const url = installed()?.moduleUrl;
    if (!url) throw error;
    return importOutsideVite<Asciidoctor>(url);
  });
  return loaded;
}

/** Asciidoctor's version, without importing it if that can be helped. */
export async function asciidoctorVersion(): Promise<string> {
  return installed()?.version ?? (await loadAsciidoctor()).getVersion();
}

let manifest: { version: string; moduleUrl: string } | false | undefined;

/** From Asciidoctor's package.json. A server's bundle has none. */
function installed(): Exclude<typeof manifest, false> {
  try {
    if (manifest === undefined) {
      const main = pathToFileURL(createRequire(import.meta.url).resolve('@asciidoctor/core'));
      const url = new URL('../../package.json', main);
      const { name, version, exports } = JSON.parse(readFileSync(url, 'utf8'));
      manifest = name === '@asciidoctor/core' && { version, moduleUrl: new URL(exports['.'].import.default, url).href };
    }
  } catch {
    manifest = false;
  }
  return manifest || undefined;
}
