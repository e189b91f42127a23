import { each, fromBase64, toBase64 } from '@loadstar/core/internal';
import { LoaderError, type SourceContext } from '@loadstar/core/live';
import type { Addresses } from '../api/connection.ts';
import { answered, askAll } from '../api/graphql.ts';
import { retryAfter } from '../api/rate-limits.ts';
import { encodePath } from '../api/rest.ts';
import type { Blob, Listing } from './listing.ts';

const BLOBS_IN_A_QUERY = 100;
const BYTES_IN_A_QUERY = 2_000_000;
// GraphQL cuts the text of a larger one.
const LARGEST_TEXT = 500_000;
// Until a load succeeds, an outage falls back on an older commit, whose files must still be there.
const COMMITS_KEPT = 10;

interface StoredIndex {
  commit?: string;
  ids?: string[];
  /** For each earlier commit, newest first, the ids that no later one has. */
  retired?: string[][];
}

/** The content of files. Each is cached under its git id, so an edit costs only the files that it touches. */
export class Blobs {
  readonly #context: SourceContext;
  readonly #addresses: Addresses;
  readonly #repo: string;
  /** Kept until they are read, in case the cache does not work. */
  readonly #preloaded = new Map<string, string>();

  constructor(context: SourceContext, addresses: Addresses, repo: string) {
    this.#context = context;
    this.#addresses = addresses;
    this.#repo = repo;
  }

  /** `path` starts from the repository's root. */
  async read({ sha }: Blob, commit: string, path: string): Promise<Uint8Array> {
    const { cache, uncachedHttp, isAuthorized } = this.#context;
    const { raw, rest } = this.#addresses;
    let content = this.#preloaded.get(sha) ?? (await cache.read(sha));
    this.#preloaded.delete(sha);
    if (content === undefined) {
      const rawUrl = raw && !isAuthorized ? `${raw}/${this.#repo}/${commit}/${encodePath(path)}` : undefined;
      const url = rawUrl ?? `${rest}/repos/${this.#repo}/git/blobs/${sha}`;
      const headers = { accept: 'application/vnd.github.raw' };
      content = (await uncachedHttp.text(url, { binary: true, headers, retryAfter })).body;
      await cache.write(sha, content);
    }
    const bytes = fromBase64(content);
    if (bytes.length < 300 && atob(content).startsWith('version https://git-lfs.')) {
      throw new LoaderError('PARSE_ERROR', `${path} is kept in Git LFS, which is not supported`, {
        hint: 'Commit the file itself.',
      });
    }
    return bytes;
  }

  /** Fetches text files in a few queries. What those cannot give exactly is left for `read`. */
  async preload(blobs: Blob[]): Promise<void> {
    const { cache, isAuthorized, limits } = this.#context;
    if (!isAuthorized) return;
    const groups: { items: Blob[]; bytes: number }[] = [];
    await each([...new Map(blobs.map((blob) => [blob.sha, blob])).values()], 16, async (blob) => {
      if (blob.size > Math.min(LARGEST_TEXT, limits.maxBytes) || (await cache.read(blob.sha)) !== undefined) return;
      let group = groups.at(-1);
      if (!group || group.items.length >= BLOBS_IN_A_QUERY || group.bytes >= BYTES_IN_A_QUERY) {
        group = { items: [], bytes: 0 };
        groups.push(group);
      }
      group.items.push(blob);
      group.bytes += blob.size;
    });

    await each(groups, limits.concurrency, async ({ items }) => {
      const answers = await askAll(this.#context, this.#addresses, {
        items,
        repo: this.#repo,
        field: ({ sha }) => `object(oid: "${sha}") { ... on Blob { text } }`,
      });
      for (const [index, { sha }] of items.entries()) {
        const { text } = Object(answered(answers[index]));
        const bytes = new TextEncoder().encode(text ?? '');
        // GitHub converts other encodings, and cuts long texts. The id shows whether these are the file's own bytes.
        if ((await gitId(bytes, sha.length)) !== sha) continue;
        const content = toBase64(bytes);
        this.#preloaded.set(sha, content);
        await cache.write(sha, content);
      }
    });
  }

  /** Removes the files that none of the latest commits had. */
  async prune({ commit, files, links }: Listing): Promise<void> {
    const { cache } = this.#context;
    const known: StoredIndex = JSON.parse((await cache.read('index')) ?? '{}');
    if (known.commit === commit) return;
    const ids = new Set([...files.values(), ...links.values()].map(({ sha }) => sha));
    const retired = [known.ids ?? [], ...(known.retired ?? [])].map((batch) => batch.filter((sha) => !ids.has(sha)));
    await cache.write('index', JSON.stringify({ commit, ids: [...ids], retired: retired.slice(0, COMMITS_KEPT) }));
    for (const sha of retired.slice(COMMITS_KEPT).flat()) await cache.remove(sha);
  }
}

async function gitId(bytes: Uint8Array, digits: number): Promise<string> {
  const header = new TextEncoder().encode(`blob ${bytes.length}\0`);
  const whole = new Uint8Array(header.length + bytes.length);
  whole.set(header);
  whole.set(bytes, header.length);
  const digest = await crypto.subtle.digest(digits === 40 ? 'SHA-1' : 'SHA-256', whole);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
