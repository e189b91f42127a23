interface Tag {
  /** Whole numbers, so that equal sums are equal in whatever order they are added. */
  weight: number;
  /** The items that have it, ascending. */
  items: number[];
  number: number;
}

interface Hit {
  item: number;
  score: number;
}

const byRank = (a: Hit, b: Hit): number => b.score - a.score || a.item - b.item;

/** Finds the items that share the most tags with a given set. Its memory is linear in the tags of all items. */
export class Ranking {
  readonly #tags = new Map<string, Tag>();
  /** The tags of all items in a row. Those of item `i` lie between `#starts[i]` and `#starts[i + 1]`. */
  readonly #row: Uint32Array;
  readonly #starts: Uint32Array;
  /** During a search, the weight of each wanted tag. Otherwise zeros. */
  readonly #wanted: Float64Array;
  /** For each item, the last search that scored it. */
  readonly #scoredIn: Float64Array;
  #searches = 0;

  constructor(items: Iterable<ReadonlySet<string>>) {
    const row: number[] = [];
    const starts = [0];
    for (const names of items) {
      for (const name of names) {
        const tag = this.#tags.get(name) ?? { weight: 0, items: [], number: this.#tags.size };
        this.#tags.set(name, tag);
        tag.items.push(starts.length - 1);
        row.push(tag.number);
      }
      starts.push(row.length);
    }
    const size = starts.length - 1;
    for (const tag of this.#tags.values()) tag.weight = Math.round(1e6 * Math.log(1 + size / tag.items.length));
    this.#row = Uint32Array.from(row);
    this.#starts = Uint32Array.from(starts);
    this.#wanted = new Float64Array(this.#tags.size);
    this.#scoredIn = new Float64Array(size);
  }

  /**
   * The best `limit` items, the earlier one first in a tie. Rare tags are searched first, and the search ends once
   * the remaining ones cannot lift an item among the best. So a tag that every item has costs next to nothing.
   */
  best(names: ReadonlySet<string>, limit: number): number[] {
    if (limit === 0) return [];
    const tags = [...names].flatMap((name) => this.#tags.get(name) ?? []).sort((a, b) => b.weight - a.weight);
    const scoredIn = this.#scoredIn;
    const search = ++this.#searches;
    for (const tag of tags) this.#wanted[tag.number] = tag.weight;

    const hits: Hit[] = [];
    // The score and the item that a new hit has to beat, and the most that an item not yet scored can reach.
    let [bar, barItem] = [0, 0];
    let reach = tags.reduce((sum, tag) => sum + tag.weight, 0);
    for (const tag of tags) {
      for (const item of tag.items) {
        if (reach < bar || (reach === bar && item > barItem)) break;
        if (scoredIn[item] === search) continue;
        scoredIn[item] = search;
        const score = this.#score(item);
        if (score < bar || (score === bar && item > barItem)) continue;
        // Sorted only now and then, so that a large limit does not cost a sort for each hit.
        if (hits.push({ item, score }) < limit * 1.25) continue;
        hits.sort(byRank).length = limit;
        ({ score: bar, item: barItem } = hits[limit - 1] as Hit);
      }
      reach -= tag.weight;
    }

    for (const tag of tags) this.#wanted[tag.number] = 0;
    return hits
      .sort(byRank)
      .slice(0, limit)
      .map(({ item }) => item);
  }

  #score(item: number): number {
    let score = 0;
    const end = this.#starts[item + 1] as number;
    for (let at = this.#starts[item] as number; at < end; at++)
      score += this.#wanted[this.#row[at] as number] as number;
    return score;
  }
}
