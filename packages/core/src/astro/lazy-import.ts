/**
 * Loads a heavy library on first use: `importLazily(() => import('shiki'), 'shiki', import.meta.url)`. Astro 5 has
 * closed Vite by the time that loaders run, so there `import()` fails, and Node is asked by name.
 */
export async function importLazily<Module>(
  load: () => Promise<Module>,
  name: string,
  importer: string,
): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const modules = globalThis.process?.getBuiltinModule?.('module');
    if (!modules) throw error;
    return modules.createRequire(importer)(name);
  }
}
