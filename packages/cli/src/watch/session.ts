import { createRequire, registerHooks } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SETTLE_MS } from '@loadstar/core/internal/node';
import { type BuildFlags, publish } from '../commands/build.ts';
import { openProject, type Project } from '../config/project.ts';
import { Collection, type Watching } from '../host/collection.ts';
import { assemble } from '../output/assemble.ts';
import { printFailures, printWarning } from '../terminal.ts';
import { Watcher } from './watcher.ts';

const CONFIG_PART = /\.([cm]?[jt]sx?|json|env)$/;

/** Builds now and after each change of content. No failure ends it, only a change of the config or of what that imports. */
export async function watchUntilConfigChanges(configFile: string, flags: BuildFlags): Promise<void> {
  const root = dirname(configFile);
  const configWatcher = new Watcher(root).add([configFile, join(root, '.env')]);
  const changed = new Promise((resolve) => {
    configWatcher.on(
      'all',
      (_, path) => (path === configFile || CONFIG_PART.test(path)) && setTimeout(resolve, SETTLE_MS),
    );
  });

  const imported = trackImports();
  try {
    const project = await openProject(configFile).finally(() => configWatcher.add(imported()));
    await keepBuilt(project, flags);
  } catch (error) {
    printFailures([error]);
    // A module that fails to load is not known by name, and one that is missing may be about to be written.
    configWatcher.add(root);
  }
  await configWatcher.scanned();
  console.log('Watching for changes.');
  await changed;
}

async function keepBuilt(project: Project, { force, drafts }: BuildFlags): Promise<void> {
  const collections = await Collection.openAll(project, force);
  const watcher = new Watcher(project.root);
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) printWarning(message);
    warned.add(message);
  };
  let images = new Set<string>();

  async function write(): Promise<void> {
    // Their failures have been printed as they came.
    const isFailing = (): boolean => collections.some(({ failures }) => failures.length > 0);
    if (isFailing()) return;
    const output = await assemble(project, collections, drafts, warn);
    images = output.images.sources;
    if (!isFailing()) publish(project, collections, output);
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest: Promise<unknown>;
  const enqueue = (): void => {
    latest = latest.then(write).catch((error) => printFailures([error]));
  };
  const onChange = (): void => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, SETTLE_MS);
  };
  // New pixels change no entry, so no loader tells of them.
  watcher.on('all', (event, path) => event !== 'unlink' && images.has(path) && onChange());

  const watching: Watching = {
    // Astro's is the chokidar inside Vite, whose type is of an older version.
    watcher: watcher as unknown as Watching['watcher'],
    onChange,
    onFailure: (error) => printFailures([error]),
  };
  latest = Promise.all(collections.map((collection) => collection.load(watching)));
  enqueue();
  await latest;
  await watcher.scanned();
}

/** Returns a function that lists the modules loaded since: by Node, or by jiti, which puts them in `require.cache`. */
function trackImports(): () => string[] {
  const files = new Set<string>();
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      if (found.url.startsWith('file:')) files.add(fileURLToPath(found.url));
      return found;
    },
  });
  return () => {
    hooks.deregister();
    const all = [...files, ...Object.keys(createRequire(import.meta.url).cache)];
    return all.filter((file) => !file.split(sep).includes('node_modules'));
  };
}
