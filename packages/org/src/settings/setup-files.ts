import { posix } from 'node:path';
import type { FileReader, RenderContext } from '@loadstar/documents/live';
import { type Keyword, type Outline, outlineOf } from '../outline.ts';
import type { Uniorg } from '../parser/uniorg.ts';
import { type Settings, settingsOf } from './settings.ts';

/** The settings of a file, after those of its `#+SETUPFILE`s and of theirs. Each is read once. */
export async function readSettings(
  path: string,
  outline: Outline,
  files: FileReader,
  uniorg: Uniorg,
  reporter?: Pick<RenderContext, 'missing'>,
): Promise<Settings> {
  const seen = new Set([path]);
  const keywords: Keyword[][] = [];
  let isIncomplete = false;

  async function collect(from: string, own: Keyword[]): Promise<void> {
    for (const { value, line } of own.filter(({ key }) => key === 'setupfile')) {
      const name = value.replace(/^"(.*)"$/, '$1');
      const next = posix.join(posix.dirname(from), name);
      // A theme on the web is common, and only sets the look of Emacs' own pages.
      if (/^https?:/.test(name) || seen.has(next)) continue;
      seen.add(next);
      const text = await files.read(next);
      if (text !== undefined) {
        await collect(next, outlineOf(text, uniorg).keywords);
        continue;
      }
      isIncomplete = true;
      const problem = 'does not exist, is a dotfile, or is outside the tree, so any tagged heading counts as private';
      reporter?.missing(`the #+SETUPFILE ${value} ${problem}`, { path: from, line });
    }
    keywords.push(own);
  }

  await collect(path, outline.keywords);
  return settingsOf(keywords.flat(), isIncomplete);
}
