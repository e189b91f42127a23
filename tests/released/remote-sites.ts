import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TOKEN } from '../servers/github/model.ts';

/** Keys are made of URLs, so the address is fixed. Nothing connects to it: each loader is given a `fetch`. */
export const ORIGIN = 'http://127.0.0.1:9';

const posts = `${ORIGIN}/posts`;
const github = { baseUrl: `${ORIGIN}/api/v3` };
const releases = { ...github, repos: ['acme/tool'], entryReturnType: 'byRelease' };
const commits = { ...github, mode: 'userCommit', username: 'sample-user' };
const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

/** When the fixtures were written. */
export const STORED_AT = Date.UTC(2024, 5, 1);

/**
 * Loaders as a site had them configured under either release: `[kind, options, changes]`. `changes` are options that have
 * other values when the cache is read again, which `cacheKey` allows.
 */
const sinceFirstRelease = {
  'json-pages': ['json', { url: posts, content: { markdown: 'title' } }],
  'json-several-urls': ['json', { url: [`${posts}/1`, `${posts}/2`], items: (reply) => [reply] }],
  'json-headers': [
    'json',
    { url: posts, headers: { ...bearer('first-token-0123'), 'X-Preview': 'drafts', 'Accept-Language': 'de' } },
  ],
  'json-headers-cache-key': [
    'json',
    { url: posts, cacheKey: 'editor', headers: { ...bearer('first-token-0123'), 'X-Preview': 'drafts' } },
    { headers: { ...bearer('second-token-4567'), 'X-Preview': 'drafts' } },
  ],
  // 0.1.0 took these names for those of secrets.
  'json-query': ['json', { url: `${posts}?spaceKey=HANDBOOK&session=spring-term&q=two%20words&lang=de` }],
  'json-query-cache-key': [
    'json',
    { url: `${posts}?spaceKey=HANDBOOK&access_token=first-token-0123`, cacheKey: 'editor' },
    { url: `${posts}?spaceKey=HANDBOOK&access_token=second-token-4567` },
  ],
  'json-body': [
    'json',
    { url: posts, method: 'POST', body: { projectKey: 'LOADSTAR', variables: { session: 'spring-term' } } },
  ],
  'json-body-cache-key': ['json', { url: posts, method: 'POST', body: { projectKey: 'LOADSTAR' }, cacheKey: 'editor' }],
  'json-secrets': ['json', { url: `${posts}?tenant=hidden-tenant-0123`, secrets: ['hidden-tenant-0123'] }],
  'html-details': [
    'html',
    {
      url: `${ORIGIN}/events`,
      items: 'li',
      next: 'a.next@href',
      fields: { title: 'a' },
      detail: { url: 'a@href', fields: { place: '.place' }, content: 'main' },
      id: 'title',
      delay: 0,
    },
  ],
  'github-releases-rest': ['releases', releases],
  'github-releases-graphql': ['releases', { ...releases, githubToken: TOKEN }],
  'github-commits-rest': ['releases', commits],
  'github-commits-graphql': ['releases', { ...commits, githubToken: TOKEN }],
  'github-commits-cache-key': [
    'releases',
    { ...commits, githubToken: TOKEN, cacheKey: 'actions', headers: { 'X-Tenant': 'docs' } },
    { githubToken: 'token-of-the-next-run-0123' },
  ],
  'github-tree-rest': ['tree', { ...github, repo: 'acme/tool', path: 'docs' }],
  'github-tree-graphql': ['tree', { ...github, repo: 'acme/tool', path: 'docs', githubToken: TOKEN }],
} as const;

const images = { url: `${ORIGIN}/gallery`, content: { html: 'body' }, downloadImages: true };

const sinceSecondRelease = {
  'json-detail': ['json', { url: posts, detail: { url: '/posts/{id}' } }],
  'json-token-function': [
    'json',
    { url: posts, cacheKey: 'editor', headers: async () => bearer('first-token-0123') },
    { headers: () => Promise.reject(new TypeError('fetch failed')) },
  ],
  'json-images': ['json', images],
  'json-images-cache-key': [
    'json',
    { ...images, cacheKey: 'editor', headers: { ...bearer('first-token-0123'), 'X-Preview': 'drafts' } },
    { headers: { ...bearer('second-token-4567'), 'X-Preview': 'drafts' } },
  ],
  'table-url': ['table', { url: `${ORIGIN}/prices.csv` }],
} as const;

export const remoteSites = { ...sinceFirstRelease, ...sinceSecondRelease };

/** The names of the sites that each release has written a fixture for. */
export const sitesOf = { '0.1.0': Object.keys(sinceFirstRelease), '0.2.0': Object.keys(remoteSites) };

/** `entryPoint('json/live')` imports that entry point, of a release or of today's code. */
export async function createLoader(entryPoint, mode: 'build' | 'live', kind: string, options) {
  const [name, build, live] = {
    json: ['json', 'jsonLoader', 'liveJsonLoader'],
    html: ['html', 'htmlLoader', 'liveHtmlLoader'],
    table: ['table', 'tableLoader', 'liveTableLoader'],
    releases: ['github', 'githubReleasesLoader', 'liveGithubReleasesLoader'],
    tree: ['documents', 'documentsLoader', 'liveDocumentsLoader'],
  }[kind];
  const create = mode === 'build' ? (await entryPoint(name))[build] : (await entryPoint(`${name}/live`))[live];
  if (kind !== 'tree') return create({ ...options, retries: 0 });
  const from = (await entryPoint('github')).githubTree({ ...options, retries: 0 });
  return create({ from, ...(mode === 'live' && { imageUrl: (path) => `/media/${path}` }) });
}

/** Runs a build loader on an empty store. Its replies are cached in `<root>/cache`. */
export async function loadIn(root: string, loader, renderMarkdown: (text: string) => Promise<string>, name = 'posts') {
  const store = new Map();
  const warnings: string[] = [];
  await loader.load({
    collection: name,
    config: { root: pathToFileURL(`${root}/`), cacheDir: pathToFileURL(join(root, 'cache/')), base: '/' },
    logger: { info() {}, warn: (line: string) => warnings.push(line) },
    parseData: async ({ data }) => data,
    renderMarkdown: async (text: string) => ({ html: await renderMarkdown(text) }),
    store: {
      keys: () => [...store.keys()],
      get: (id: string) => store.get(id),
      set: (entry) => store.set(entry.id, entry),
      delete: (id: string) => store.delete(id),
      addModuleImport() {},
      addAssetImports() {},
    },
  });
  return { entries: [...store.values()], warnings };
}

/** A `cache` option that keeps its values in `items`. */
export function storageOver(items: Record<string, string>) {
  return {
    getKeys: async (base: string) => Object.keys(items).filter((key) => key.startsWith(base)),
    getItem: async (key: string) => items[key],
    async setItem(key: string, value: string) {
      items[key] = value;
    },
    async removeItem(key: string) {
      delete items[key];
    },
  };
}

/** What must come back. The HTML is left out, since it is made again by today's code. */
export function contentOf(entries) {
  return JSON.parse(JSON.stringify(entries.map(({ id, data, body }) => ({ id, data, body }))));
}
