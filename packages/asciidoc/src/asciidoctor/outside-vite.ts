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
