import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { processEnv } from '../remote/credentials/identity.ts';

/** While loaders run, `process.env` lacks what is in `.env`, and `import.meta.env` would write it into `dist/`. */
export function siteEnv(root: URL): (name: string) => string | undefined {
  const files = ['.env.local', '.env'].map((name) => new URL(name, root));
  return (name) =>
    processEnv(name) ??
    (files.map((file) => existsSync(file) && parseEnv(readFileSync(file, 'utf8'))[name]).find(Boolean) as
      | string
      | undefined);
}
