import { posix } from 'node:path';
import { LoaderError } from '@loadstar/core/live';
import { type FileReader, ParseError } from '@loadstar/documents/live';
import { parseDocument } from '../document.ts';
import type { Page } from '../html/page.ts';
import { type Outline, outlineOf, splitFile } from '../outline.ts';
import type { Uniorg } from '../parser/uniorg.ts';
import type { Settings } from '../settings/settings.ts';
import { readSettings } from '../settings/setup-files.ts';
import { fileOf, isName } from './addresses.ts';
import type { TargetIndex } from './targets.ts';

interface LinkedFile {
  written: string;
  text: string;
  outline: Outline;
  index?: TargetIndex;
  /** Those with which `index` was made. */
  settings?: string;
}

const MOST_KEPT = 32;

/** Reads the files that links such as `file:b.org::Set up` search. Many pages may search one, so the last are kept. */
export class LinkedFiles {
  readonly #kept = new Map<string, LinkedFile>();

  async addTo(page: Page, from: string, uniorg: Uniorg): Promise<void> {
    for (const link of page.index.links) {
      const { path = '', search = '' } = fileOf(page.addressOf(link)) ?? {};
      const isRelativeOrg = !path.startsWith('/') && path.toLowerCase().endsWith('.org');
      if (!isRelativeOrg || !isName(search) || page.linked.has(path)) continue;
      const targets = this.#targetsOf(posix.join(posix.dirname(from), path), page.context, uniorg);
      // A fault in that file is reported for that file.
      page.linked.set(path, await targets.catch((error) => (isFaultOfFile(error) ? undefined : Promise.reject(error))));
    }
  }

  // The file and its setup files are read for each page, since that is how the page comes to follow their edits.
  async #targetsOf(path: string, files: FileReader, uniorg: Uniorg): Promise<TargetIndex | undefined> {
    const written = await files.read(path);
    if (written === undefined) return undefined;
    let file = this.#kept.get(path);
    if (file?.written !== written) {
      const { text } = splitFile(written);
      file = { written, text, outline: outlineOf(text, uniorg) };
      if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
      this.#kept.set(path, file);
    }
    const settings = await readSettings(path, file.outline, files, uniorg);
    if (file.settings !== fingerprint(settings)) {
      file.index = parseDocument(file.text, file.outline, settings, uniorg).index;
      file.settings = fingerprint(settings);
    }
    return file.index;
  }
}

function fingerprint(settings: Settings): string {
  return JSON.stringify(settings, (_, value) => (value instanceof Map || value instanceof Set ? [...value] : value));
}

function isFaultOfFile(error: unknown): boolean {
  return error instanceof ParseError || (LoaderError.is(error) && error.code === 'LIMIT_EXCEEDED');
}
