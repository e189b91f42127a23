import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { BuildFlags } from '../commands/build.ts';
import { findConfig } from '../config/find.ts';

const IS_SESSION = 'LOADSTAR_WATCH_SESSION';
const RESTART = 75;

/**
 * Node cannot unload a module, so the config is loaded in a child process, and a change of the config starts a new
 * one. The child is this same command.
 */
export async function watch(configPath: string | undefined, flags: BuildFlags): Promise<number> {
  const configFile = findConfig(configPath);
  if (process.env[IS_SESSION] && process.send) {
    // However the parent ends, the child goes with it.
    process.once('disconnect', () => process.exit(0));
    const { watchUntilConfigChanges } = await import('./session.ts');
    await watchUntilConfigChanges(configFile, flags);
    return RESTART;
  }

  const args = ['build', '--watch', '--config', configFile];
  if (flags.force) args.push('--force');
  if (flags.drafts) args.push('--drafts');
  for (;;) {
    const [code] = await once(
      fork(process.argv[1] as string, args, { env: { ...process.env, [IS_SESSION]: '1' } }),
      'exit',
    );
    if (code !== RESTART) return code ?? 1;
    console.log('The config has changed. Starting again.');
  }
}
