/** Vite rewrites `import()`, and Astro 5 has closed Vite by now. A sandbox such as a test runner allows only the rewritten one. */
export async function importOutsideVite<Module>(url: string): Promise<Module> {
  try {
    return await new Function('url', 'return import(url)')(url);
  } catch (error) {
    if (!String(Object(error).code).startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error;
    return import(/* @vite-ignore */ url);
  }
}
