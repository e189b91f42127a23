// A source, a tree, a format and a layout of a program's own, each with all that the release let it have.
import assert from 'node:assert/strict';
import { z } from 'astro/zod';
import { defineSource, type OwnContent, type Tree, toLoader } from 'loadstar/core';
import { toLiveLoader } from 'loadstar/core/live';
import { documentsSource, escapeHtml, type Format, type Layout, splitFrontMatter } from 'loadstar/documents';
import { remote, url } from './common.ts';

const ownContent = (body: string): OwnContent => ({
  body,
  retainBody: true,
  async render({ data, previous, markdown, plainMarkdown, clean }) {
    if (previous?.memo === body) return previous;
    const html = (await markdown(body)).html + (await plainMarkdown(`*${data.title}*`));
    return { html: clean(`${html}<script>alert(1)</script>`), headings: [], memo: body };
  },
});

const source = defineSource<{ rank: number }, { title: string }, { prefix: string }>({
  name: 'own',
  url,
  settings: { version: 1 },
  headers: (env) => ({ 'x-region': env('REGION') }),
  options: { flavour: z.string().optional() },
  filters: { prefix: z.string() },
  async load({ http, parts, remember, cache, limits, isAuthorized }) {
    assert.deepEqual([limits.maxPages, typeof isAuthorized], [10, 'boolean']);
    await cache.write('note', 'kept');
    assert.equal(await cache.read('note'), 'kept');
    const request = { method: 'GET', headers: { accept: 'application/json' }, allow: [404], retries: 0, spacing: 0 };
    const [reply] = await parts(['list'], (_, part) =>
      part.http.json<{ items: { id: string; title: string; text: string }[] }>('', request),
    );
    assert.equal(await remember('status', async () => (await http.text('')).status), 200);
    return {
      entries: (reply?.body.items ?? []).map(({ id, title, text }, item) => ({
        id,
        data: { title },
        content: ownContent(text),
        location: { place: reply?.place ?? '', item },
      })),
      relate: (entries) => entries.map((from) => ({ from, fields: { rank: from.index + 1 } })),
    };
  },
});

const files = new Map([
  ['a.txt', '---\ntitle: A\n---\nb.txt'],
  ['b.txt', '---\ntitle: B\n---\na.txt'],
]);
const tree: Tree = {
  name: 'own',
  url,
  open: async () => ({
    list: async () => [...files.keys()],
    version: async (path) => files.get(path),
    read: async (path) => new TextEncoder().encode(files.get(path)),
    preload: async () => {},
    describe: (path) => path,
  }),
};

const format: Format = {
  name: 'text',
  extensions: ['.txt'],
  isPartial: (path) => path.startsWith('_'),
  open: () => ({
    key: '1',
    parse({ text }) {
      const { data, body, lineOf } = splitFrontMatter(text);
      return {
        data,
        body,
        lineOf,
        async render({ titleOf, read }) {
          const size = (await read(body))?.length;
          return { html: `<h2>${size}</h2><p><a href="${body}">${escapeHtml(titleOf(body) ?? '')}</a></p>` };
        },
      };
    },
  }),
};

const layout: Layout<{ name: string }> = {
  name: 'own',
  options: {},
  open: ({ toPermalink }) => ({
    place: (documents) => documents.map((document) => ({ id: document.name[0] ?? '', document, data: document.data })),
    publish(valid) {
      const entries = valid.map((source) => {
        const { id, document } = source.placed;
        return { id, source, fields: { name: document.name }, permalink: toPermalink(`/own/${id}`) };
      });
      return { entries, target: (name) => entries.find(({ fields }) => fields.name === name) };
    },
  }),
};

const ofFiles = (mode: 'build' | 'live') => documentsSource({ from: tree, formats: [format] }, layout, mode);

export const buildLoaders = { source: toLoader(source, remote), files: toLoader(ofFiles('build')) };
export const liveLoaders = { source: toLiveLoader(source, remote), files: toLiveLoader(ofFiles('live')) };
