import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LoaderError } from '@loadstar/core';

/**
 * An entry point of another of Loadstar's packages, and the prefix by which the project imports those. This package
 * depends on none of them, so they are found as a config's imports are.
 */
export async function importLoaders<Module>(entry: string): Promise<{ module: Module; prefix: string }> {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.url]) {
    for (const prefix of ['loadstar', '@loadstar']) {
      const file = resolved(`${prefix}/${entry}`, from);
      if (file) return { module: await import(pathToFileURL(file).href), prefix };
    }
  }
  const [name] = entry.split('/');
  throw new LoaderError('INVALID_OPTIONS', `This URL needs the ${name} loader, which is not installed`, {
    hint: `Install loadstar, or @loadstar/${name}.`,
  });
}

function resolved(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}
