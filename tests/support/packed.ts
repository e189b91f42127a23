import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageNames } from '../../scripts/entry-points.mjs';
import { run } from './process.ts';
import { checkout } from './site.ts';

/** Packs each built package into `folder`. Gives the tarballs by package name. */
export async function pack(folder: string): Promise<Record<string, string>> {
  const tarballs = {};
  for (const name of ['', ...packageNames]) {
    const destination = join(folder, name || 'root');
    await run(
      'pnpm',
      ['pack', '--ignore-scripts', '--pack-destination', destination],
      join(checkout, name && `packages/${name}`),
    );
    tarballs[name ? `@loadstar/${name}` : 'loadstar'] = join(destination, readdirSync(destination)[0]);
  }
  return tarballs;
}

export function npmInstall(cwd: string, ...specs: string[]): Promise<string> {
  const install = (mode: string) => run('npm', ['install', '--no-audit', '--no-fund', mode, ...specs], cwd);
  // npm's cached list of a package's versions may be older than a package that needs the latest.
  return install('--prefer-offline').catch((error) =>
    error.message.includes('ETARGET') ? install('--prefer-online') : Promise.reject(error),
  );
}
