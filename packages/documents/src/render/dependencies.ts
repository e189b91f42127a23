import { digest } from '@loadstar/core/internal/node';
import type { Lookups } from './lookups.ts';

/** One thing that a render has looked up, with a digest of the answer. */
export type Dependency = [lookup: keyof Lookups, about: string, answer: string];

/** Notes all that a render looks up. The answers are stored with the HTML, which holds for as long as they stay the same. */
export class RenderDependencies {
  readonly #lookups: Lookups;
  readonly #noted = new Map<string, Dependency>();

  constructor(lookups: Lookups) {
    this.#lookups = lookups;
  }

  get all(): Dependency[] {
    return [...this.#noted.values()];
  }

  lookUp<Name extends keyof Lookups>(name: Name, about: string): ReturnType<Lookups[Name]> {
    const note = (answer: unknown): unknown => {
      this.#note([name, about, digestOfAnswer(answer)]);
      return answer;
    };
    const answer = this.#lookups[name](about);
    return (answer instanceof Promise ? answer.then(note) : note(answer)) as ReturnType<Lookups[Name]>;
  }

  /** Whether each of these still has its answer. If so, they count as looked up. */
  async confirm(dependencies: Dependency[]): Promise<boolean> {
    for (const [name, about, answer] of dependencies) {
      if (digestOfAnswer(await this.#lookups[name](about)) !== answer) return false;
    }
    for (const dependency of dependencies) this.#note(dependency);
    return true;
  }

  #note(dependency: Dependency): void {
    const [name, about] = dependency;
    this.#noted.set(`${name} ${about}`, dependency);
  }
}

// Short, since one is stored for each link of each entry, and is compared only with the next answer to the same question.
function digestOfAnswer(answer: unknown): string {
  return digest(JSON.stringify(answer ?? null)).slice(0, 12);
}
