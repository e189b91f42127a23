import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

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

/** From Asciidoctor's package.json. A server's bundle has none. */
function installed(): { version: string; moduleUrl: string } | undefined {
  try {
    const main = pathToFileURL(createRequire(import.meta.url).resolve('@asciidoctor/core'));
    const url = new URL('../../package.json', main);
    const { name, version, exports } = JSON.parse(readFileSync(url, 'utf8'));
    if (name !== '@asciidoctor/core') return undefined;
    return { version, moduleUrl: new URL(exports['.'].import.default, url).href };
  } catch {
    return undefined;
  }
}

/**
 * Vite rewrites `import()` to go through its server, which Astro 5 has closed by the time that loaders run. A sandbox such
 * as a test runner allows only the rewritten one.
 * @see https://github.com/vitejs/vite/blob/v8.4.4/packages/vite/src/module-runner/runner.ts
 */
export async function importOutsideVite<Module>(url: string): Promise<Module> {
  try {
    return await new Function('url', 'return import(url)')(url);
  } catch (error) {
    if (!String(Object(error).code).startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error;
    return import(/* @vite-ignore */ url);
  }
}
