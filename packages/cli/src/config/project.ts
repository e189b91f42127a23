import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { LoaderError, optionsError } from '@loadstar/core';
import { messageOf } from '@loadstar/core/internal';
import { createJiti } from 'jiti';
import { problemsInNames } from './names.ts';
import { type Config, configChecks } from './options.ts';

export const OUTPUT = '.loadstar';

/** A checked config, and its places. All paths are absolute. */
export interface Project {
  config: Config;
  configFile: string;
  configText: string;
  root: string;
  outDir: string;
  cacheDir: string;
}

export async function openProject(configFile: string): Promise<Project> {
  const root = dirname(configFile);
  const name = basename(configFile);
  const configText = readFileSync(configFile, 'utf8');
  if (existsSync(join(root, '.env'))) process.loadEnvFile(join(root, '.env'));

  const exported = (await importConfig(configFile)).default;
  if (exported === undefined) {
    throw new LoaderError('INVALID_OPTIONS', `${name} has no default export`, {
      hint: 'Write `export default defineConfig({ collections: { … } })`.',
    });
  }
  const error = optionsError(name, exported, configChecks);
  if (error) throw error;
  const config = exported as Config;
  const problems = problemsInNames(Object.keys(config.collections));
  if (problems.length > 0)
    throw new LoaderError('INVALID_OPTIONS', `${name}: ${problems.join('; ')}`, { hint: 'Choose another name.' });

  const outDir = join(root, OUTPUT);
  const cacheDir = resolve(root, config.cacheDir ?? 'node_modules/.cache/loadstar');
  if (`${cacheDir}${sep}`.startsWith(`${outDir}${sep}`)) {
    throw new LoaderError('INVALID_OPTIONS', `${name}: option "cacheDir" is in ${OUTPUT}, which holds only output`, {
      hint: 'Choose another folder.',
    });
  }
  return { config, configFile, configText, root, outDir, cacheDir };
}

// Node's own TypeScript support refuses imports without an extension, and ESM syntax in a CommonJS project.
async function importConfig(file: string): Promise<{ default?: unknown }> {
  try {
    return await createJiti(file, { interopDefault: false }).import(file);
  } catch (cause) {
    const [message = ''] = messageOf(cause).split('\nRequire stack:');
    const isMissing = /MODULE_NOT_FOUND/.test(Object(cause).code);
    const hint = isMissing ? 'Install it, or correct the import.' : 'Correct the config, and run the command again.';
    throw new LoaderError('INVALID_OPTIONS', `${placeOf(cause, file)}: ${message.trim()}`, {
      hint: LoaderError.is(cause) ? cause.hint : hint,
      cause,
    });
  }
}

/** The innermost line of the project's own code in an error's stack. */
function placeOf(error: unknown, configFile: string): string {
  const root = dirname(configFile) + sep;
  const frame = String(Object(error).stack)
    .split('\n')
    .find((line) => /^\s+at /.test(line) && line.includes(root) && !line.includes('node_modules'));
  return frame?.slice(frame.indexOf(root) + root.length).replace(/:\d+\)?$/, '') ?? relative(root, configFile);
}
