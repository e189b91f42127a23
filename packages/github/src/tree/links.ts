import { count } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import { type Blob, join, type Listing, relativeTo } from './listing.ts';

// As on Linux. More are taken for a loop.
const MOST_HOPS = 40;
// Each link to a folder multiplies the work of listing, and may multiply the files.
const MOST_LINKED_FOLDERS = 1000;
const MOST_LINKED_FILES = 100_000;

interface Walked {
  /** Also links to a file that is outside the tree or gone, which fail if they are read. */
  files: string[];
  /** Submodules, and links to a folder that cannot be followed. */
  skipped: string[];
}

/** Follows the symbolic links of a tree, as far as they stay inside it. Paths start from the tree's root. */
export class Links {
  readonly #listing: Listing;
  readonly #root: string;
  readonly #readText: (path: string, link: Blob) => Promise<string>;
  readonly #targets = new Map<string, Promise<string>>();

  constructor(listing: Listing, root: string, readText: (path: string, link: Blob) => Promise<string>) {
    this.#listing = listing;
    this.#root = root;
    this.#readText = readText;
  }

  /** The path with no link in it, or `undefined` if it leaves the tree. */
  async realPath(path: string): Promise<string | undefined> {
    if (this.#listing.links.size === 0) return path;
    const real = await this.#pathInRepository(path);
    return real === undefined ? undefined : relativeTo(this.#root, real);
  }

  /** The files in a folder, at any depth. A linked folder is entered, but not one that is linked from there. */
  async walk(folder: string): Promise<Walked> {
    const { files, links, submodules, kinds } = this.#listing;
    const walked: Walked = { files: [], skipped: [] };
    let linkedFolders = 0;

    const enter = async (shown: string, real: string, isLinked: boolean): Promise<void> => {
      const inside = (paths: Iterable<string>): string[] =>
        [...paths]
          .flatMap((path) => relativeTo(real, path) ?? [])
          .filter(Boolean)
          .map((name) => join(shown, name));
      walked.files = walked.files.concat(inside(files.keys()));
      walked.skipped = walked.skipped.concat(inside(submodules));
      if (walked.files.length > files.size + MOST_LINKED_FILES) throw tooMany(shown, count(MOST_LINKED_FILES, 'file'));
      if (isLinked && ++linkedFolders > MOST_LINKED_FOLDERS) throw tooMany(shown, count(MOST_LINKED_FOLDERS, 'folder'));

      const found = inside(links.keys());
      const targets = await Promise.all(found.map((link) => this.#pathInRepository(link)));
      for (const [index, link] of found.entries()) {
        const target = targets[index];
        if (target === undefined || (target !== '' && kinds.get(target) !== 'tree')) {
          walked.files.push(link);
          continue;
        }
        const inTree = relativeTo(this.#root, target);
        if (inTree === undefined || isLinked || submodules.includes(inTree)) walked.skipped.push(link);
        // A link to a folder above itself would only repeat what is listed already.
        else if (relativeTo(inTree, link) === undefined) await enter(link, inTree, true);
      }
    };

    const real = await this.realPath(folder);
    if (real !== undefined) await enter(folder, real, false);
    return walked;
  }

  /** From the repository's root. `undefined` is for a loop, or a link that leaves the repository. */
  async #pathInRepository(path: string): Promise<string | undefined> {
    const ahead = join(this.#root, path).split('/');
    const passed: string[] = [];
    let hops = 0;
    for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
      if (name === '' || name === '.') continue;
      if (name === '..') {
        if (passed.pop() === undefined) return undefined;
        continue;
      }
      const target = await this.#targetOf(relativeTo(this.#root, [...passed, name].join('/')));
      if (target === undefined) passed.push(name);
      else if (++hops > MOST_HOPS || target.startsWith('/')) return undefined;
      else ahead.unshift(...target.split('/'));
    }
    return passed.join('/');
  }

  #targetOf(path: string | undefined): Promise<string> | undefined {
    const link = path === undefined ? undefined : this.#listing.links.get(path);
    if (path === undefined || !link) return undefined;
    if (!this.#targets.has(path)) this.#targets.set(path, this.#readText(path, link));
    return this.#targets.get(path);
  }
}

function tooMany(link: string, limit: string): LoaderError {
  return new LoaderError('LIMIT_EXCEEDED', `Symbolic links such as ${link} add more than ${limit} to the tree`, {
    hint: 'Set `base` to a folder with fewer links.',
  });
}
