import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderPlainMarkdown } from '@loadstar/core';
import { onTestFinished, vi } from 'vitest';
import { stoppedClock } from '../support/clock.ts';
import { scratchFolder, writeFiles } from '../support/files.ts';
import { createLoader, loadIn, remoteSites, STORED_AT, storageOver } from './remote-sites.ts';

const entryPoint = (name: string) => import(/* @vite-ignore */ `@loadstar/${name}`);

export const outage = async () => new Response('Down for maintenance', { status: 503 });

export function readFixture(version: string, name: string) {
  return JSON.parse(readFileSync(join(import.meta.dirname, 'stored', version, `${name}.json`), 'utf8'));
}

/** A site that runs today's code on what a release stored an hour ago. `build` and `live` take further options. */
export function upgradedSite(version: string, name: string) {
  const clock = stoppedClock();
  vi.setSystemTime(STORED_AT);
  clock.pass(3600);
  vi.stubEnv('GITHUB_TOKEN', '');
  const { root, remove } = scratchFolder();
  onTestFinished(() => {
    vi.unstubAllEnvs();
    remove();
  });

  const stored = readFixture(version, name);
  for (const [path, text] of Object.entries<string>(stored.build.files))
    writeFiles(join(root, 'cache'), { [path]: Buffer.from(text, 'latin1') });
  const [kind, options, changes] = remoteSites[name];
  const create = (mode, more) => createLoader(entryPoint, mode, kind, { ...options, ...changes, ...more });

  return {
    root,
    stored,
    clock,
    build: async (more, collection?) => loadIn(root, await create('build', more), renderPlainMarkdown, collection),
    /** The loader of a server that has just started. */
    live: (more) => create('live', { cache: storageOver(stored.live.items), ...more }),
  };
}
