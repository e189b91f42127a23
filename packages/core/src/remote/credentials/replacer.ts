interface TrieNode {
  next?: Map<number, TrieNode>;
  /** Of the text that ends here. */
  replacement?: string;
}

// Up to this many, the engine's own search rules out a text faster than a walk through it.
const FEW = 32;

/** Replaces many fixed texts in one pass, in a time that does not grow with their number. The longest match wins. */
export class Replacer {
  readonly #replacements = new Map<string, string>();
  #trie: TrieNode | undefined;

  get isEmpty(): boolean {
    return this.#replacements.size === 0;
  }

  texts(): Iterable<string> {
    return this.#replacements.keys();
  }

  /** A text keeps the first replacement that it was given. */
  add(text: string, replacement: string): void {
    if (this.#replacements.has(text)) return;
    this.#replacements.set(text, replacement);
    if (this.#trie) insert(this.#trie, text, replacement);
  }

  has(text: string): boolean {
    return this.#replacements.has(text);
  }

  remove(text: string): void {
    if (this.#replacements.delete(text)) this.#trie = undefined;
  }

  /** `instead` stands in for every text's own replacement. */
  replace(text: string, instead?: string): string {
    let start = this.#earliestPossible(text);
    if (start === text.length) return text;
    const root = this.#builtTrie();
    let [result, copied] = ['', 0];
    for (; start < text.length; start++) {
      let replacement: string | undefined;
      let end = start;
      let node = root.next?.get(text.charCodeAt(start));
      for (let at = start + 1; node; node = node.next?.get(text.charCodeAt(at++))) {
        if (node.replacement !== undefined) [replacement, end] = [node.replacement, at];
      }
      if (replacement === undefined) continue;
      result += text.slice(copied, start) + (instead ?? replacement);
      copied = end;
      start = end - 1;
    }
    return result + text.slice(copied);
  }

  #earliestPossible(text: string): number {
    if (this.#replacements.size > FEW) return 0;
    let earliest = text.length;
    for (const wanted of this.#replacements.keys()) {
      const index = text.indexOf(wanted);
      if (index !== -1 && index < earliest) earliest = index;
    }
    return earliest;
  }

  #builtTrie(): TrieNode {
    if (this.#trie) return this.#trie;
    this.#trie = {};
    for (const [text, replacement] of this.#replacements) insert(this.#trie, text, replacement);
    return this.#trie;
  }
}

function insert(root: TrieNode, text: string, replacement: string): void {
  let node = root;
  for (let index = 0; index < text.length; index++) {
    node.next ??= new Map();
    const child = node.next.get(text.charCodeAt(index)) ?? {};
    node.next.set(text.charCodeAt(index), child);
    node = child;
  }
  node.replacement = replacement;
}
