// Writes `stored/<version>/` from a built checkout of a release. See README.md.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { releases } from '../servers/github/model.ts';
import { githubApi, push } from '../servers/github/server.ts';
import { imageHost } from '../servers/image-host.ts';
import { listen } from '../servers/listen.ts';
import { posts, postsApi } from '../servers/posts-api.ts';
import { htmlPage, webSite } from '../servers/web-site.ts';
import { filesIn, scratchFolder, writeFiles } from '../support/files.ts';
import { png } from '../support/images.ts';
import { run } from '../support/process.ts';
import { commandSite, movedTo } from './command-site.ts';
import {
  contentOf,
  createLoader,
  loadIn,
  ORIGIN,
  remoteSites,
  STORED_AT,
  sitesOf,
  storageOver,
} from './remote-sites.ts';

assert(process.argv[2], 'Usage: node tests/released/freeze.ts <a built checkout of a release>');
const release = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const folder = join(import.meta.dirname, 'stored', version);
const dist = join(release, 'dist');
const entryPoint = (name: string) =>
  import(pathToFileURL(join(dist, `${name}${name.includes('/') ? '' : '/index'}.js`)).href);
const isMissing = (name: string) => !existsSync(join(folder, `${name}.json`));
const save = (name: string, value: unknown) =>
  writeFiles(folder, { [`${name}.json`]: `${JSON.stringify(value, null, 1)}\n` });
const readAll = (folder: string, encoding: BufferEncoding) =>
  Object.fromEntries(filesIn(folder).map((file) => [relative(folder, file), readFileSync(file, encoding)]));

function upstream() {
  const tool = {
    name: 'acme/tool',
    releases: releases(2),
    files: { 'docs/guide.md': '---\ntitle: Guide\n---\n![A square](square.png)', 'docs/square.png': png(2) },
  };
  const github = githubApi([tool], [push(tool, ['release v1.0.0', 'fix a typo']), push(tool, ['release v1.1.0'])]);
  const api = postsApi(posts(3));
  const site = webSite({
    '/events': htmlPage('<li><a href="/events/fair">Fair</a></li><a class="next" href="/events?page=2">More</a>'),
    '/events?page=2': htmlPage('<li><a href="/events/talk?session=morning">Talk</a></li>'),
    '/events/fair': htmlPage('<p class="place">Market</p><main><p>All day</p></main>'),
    '/events/talk?session=morning': htmlPage('<p class="place">Library</p><main><p>One hour</p></main>'),
  });
  const files = {
    '/gallery': JSON.stringify([{ id: 'square', body: '<img src="/square.png" alt="A square">' }]),
    '/square.png': png(2),
    '/prices.csv': 'id,name\ntea,Green tea\n',
  };
  return listen((request, response) => {
    if (request.url in files) return imageHost(files)(request, response);
    if (request.url.startsWith('/api')) return github.handler(request, response);
    return (request.url.startsWith('/posts') ? api.handler : site)(request, response);
  });
}

async function freezeReplies(): Promise<void> {
  const server = await upstream();
  const forward = async (url: string, init: RequestInit) => {
    assert(url.startsWith(`${ORIGIN}/`), url);
    const reply = await fetch(url.replace(ORIGIN, server.url), init);
    const headers = [...reply.headers]
      .filter(([name]) => name !== 'date')
      .map(([name, value]) => [name, value.replaceAll(server.url, ORIGIN)]);
    return new Response(reply.body, { status: reply.status, headers });
  };
  const { renderPlainMarkdown } = await entryPoint('core');

  for (const name of sitesOf[version].filter(isMissing)) {
    const [kind, options] = remoteSites[name];
    const { root, remove } = scratchFolder();
    const loader = await createLoader(entryPoint, 'build', kind, { ...options, fetch: forward });
    const built = await loadIn(root, loader, renderPlainMarkdown);
    assert.deepEqual(built.warnings, []);

    // With a `cache` of the user's, the bytes of images go there too.
    const buildItems = options.downloadImages && {};
    if (buildItems) {
      const withStorage = { ...options, fetch: forward, cache: storageOver(buildItems) };
      await loadIn(
        join(root, 'other'),
        await createLoader(entryPoint, 'build', kind, withStorage),
        renderPlainMarkdown,
      );
    }

    const items = {};
    const live = await createLoader(entryPoint, 'live', kind, {
      ...options,
      fetch: forward,
      cache: storageOver(items),
    });
    const { entries, error } = await live.loadCollection({ collection: 'posts' });
    assert.ifError(error);
    const entry = await live.loadEntry({ collection: 'posts', filter: { id: entries[0].id } });
    assert.ifError(entry.error);

    save(name, {
      build: { entries: contentOf(built.entries), files: readAll(join(root, 'cache'), 'latin1'), items: buildItems },
      live: { entries: contentOf(entries), entry: contentOf([entry])[0], items },
    });
    remove();
  }
  await server.close();
}

async function freezeCommand(): Promise<void> {
  const { root, remove } = scratchFolder();
  writeFiles(root, commandSite);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(release, join(root, 'node_modules/loadstar'));
  await run(process.execPath, [join(dist, 'cli/bin.js'), 'build'], root);
  const store = readFileSync(join(root, 'cache/store/notes.entries'));
  assert.deepEqual(movedTo(root, store), store, 'movedTo() must write what the release does');
  // The sizes of images are kept by absolute path, so they cannot be moved.
  const { images: _, ...files } = readAll(join(root, 'cache/store'), 'base64');
  save('command', files);
  remove();
}

// A time in the past, wherever the tests run, and the same on each run of this script.
Date.now = () => STORED_AT;
delete process.env.GITHUB_TOKEN;
await freezeReplies();
if (isMissing('command')) await freezeCommand();
