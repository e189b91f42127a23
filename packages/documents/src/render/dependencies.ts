import { posix } from 'node:path';
import { imageType } from '@loadstar/core/internal';
import { digest } from '@loadstar/core/internal/node';
import { findImage } from '../files/images.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { linkLookups } from '../links/targets.ts';
import { isPublicFile } from './public-files.ts';
import type { RenderScope } from './scope.ts';

/** One thing that a render has looked up, with a digest of the answer. */
export interface Dependency {
  lookup: keyof Lookups;
  about: string;
  answer: string;
}

type Lookups = ReturnType<typeof lookupsFor>;

/** All that the render of `entry` can ask about the world outside its file. Each answer is JSON. */
function lookupsFor(entry: PublishedEntry<unknown>, scope: RenderScope) {
  const { folder, context } = scope;
  return {
    ...linkLookups(entry, scope),
    include: (path: string) => folder.digestOf(path),
    publicFile: (src: string) => isPublicFile(src, entry.permalink, scope),

    /** An image that is copied, or put into live HTML, follows its content, and so has a `version`. */
    async image(src: string): Promise<{ path: string; isDamaged?: true; version?: string | undefined } | undefined> {
      const path = await findImage(src, entry.source.placed.document.path, folder);
      if (!path) return undefined;
      if (!imageType(path)) return { path };
      if (!context.site) return { path, version: await folder.files.version(path) };
      const file = await folder.imageFile(path);
      if (!file) return { path, isDamaged: true };
      return file === folder.files.fileOf?.(path) ? { path } : { path, version: posix.basename(file) };
    },
  };
}

/** Notes all that a render looks up. The answers are stored with the HTML, which holds for as long as they stay the same. */
export class RenderDependencies {
  readonly #lookups: Lookups;
  readonly #noted = new Map<string, Dependency>();

  constructor(entry: PublishedEntry<unknown>, scope: RenderScope) {
    this.#lookups = lookupsFor(entry, scope);
  }

  get all(): Dependency[] {
    return [...this.#noted.values()];
  }

  lookUp<Name extends keyof Lookups>(lookup: Name, about: string): ReturnType<Lookups[Name]> {
    const note = (answer: unknown): unknown => {
      this.#note({ lookup, about, answer: digestOfAnswer(answer) });
      return answer;
    };
    const answer = this.#lookups[lookup](about);
    return (answer instanceof Promise ? answer.then(note) : note(answer)) as ReturnType<Lookups[Name]>;
  }

  /** Whether each of these still has its answer. If so, they count as looked up. */
  async confirm(dependencies: Dependency[]): Promise<boolean> {
    for (const { lookup, about, answer } of dependencies) {
      if (digestOfAnswer(await this.#lookups[lookup](about)) !== answer) return false;
    }
    for (const dependency of dependencies) this.#note(dependency);
    return true;
  }

  #note(dependency: Dependency): void {
    this.#noted.set(`${dependency.lookup} ${dependency.about}`, dependency);
  }
}

// Short, since one is stored for each link of each entry, and is compared only with the next answer to the same question.
function digestOfAnswer(answer: unknown): string {
  return digest(JSON.stringify(answer ?? null)).slice(0, 12);
}
