import { statSync } from 'node:fs';

/** The files that were saved since the last whole load began, and whether pages have seen each as it is now. */
export class Saves {
  /** By file: its time and size when it was shown. */
  readonly #shown = new Map<string, string | undefined>();
  readonly #show: (files: ReadonlySet<string>) => Promise<string[]>;

  /** `show` updates the entries of some files alone, and gives the files for which it could. */
  constructor(show: (files: ReadonlySet<string>) => Promise<string[]>) {
    this.#show = show;
  }

  /** Shows those that pages have not seen, and tells whether they have now seen all. */
  async show(files: string[]): Promise<boolean> {
    // Taken first: a file that is written while it is read must count as unseen.
    const versions = new Map(files.map((file) => [file, versionOf(file)]));
    const isSeen = (file: string): boolean => this.#shown.get(file) === versions.get(file);
    const unseen = new Set(files.filter((file) => !isSeen(file)));
    for (const file of unseen) this.#shown.set(file, undefined);
    if (unseen.size > 0) for (const file of await this.#show(unseen)) this.#shown.set(file, versions.get(file));
    return files.every(isSeen);
  }

  /** Gives the files that pages may not have seen, and starts anew. */
  takeUnseen(): Set<string> {
    const unseen = [...this.#shown].filter(([, version]) => version === undefined).map(([file]) => file);
    this.#shown.clear();
    return new Set(unseen);
  }
}

function versionOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    return 'gone';
  }
}
