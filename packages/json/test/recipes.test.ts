import { stripTypeScriptTypes } from 'node:module';
import { LoaderError } from '@loadstar/core';
import { jsonLoader } from '@loadstar/json';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { LIST_APIS, listHandler } from '../../../tests/servers/list-apis.ts';
import { bodyOf } from '../../../tests/servers/listen.ts';
import { examplesIn } from '../../../tests/support/docs.ts';
import { shown } from '../../../tests/support/downloads.ts';
import { loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { serve, serveJson } from '../../../tests/support/serve.ts';

const RECIPES = examplesIn('docs/json-recipes.md');
const SECRET = 'secret-from-the-environment';
const env = new Proxy({}, { get: () => SECRET });

/** Runs a recipe as the manual has it, with `origin` in place of every host that it names. */
function loaderOf(name, origin) {
  const { code } = RECIPES.find(({ heading }) => heading === name);
  const source = code
    .replace(/https:\/\/[\w.*]+/g, origin)
    .replace(/^import .*$/gm, '')
    .replaceAll('import.meta.env', 'env');
  const script = stripTypeScriptTypes(source).replace('export const loader =', 'return');
  return new Function('jsonLoader', 'LoaderError', 'env', 'z', script)(jsonLoader, LoaderError, env, z);
}

const graphql = {
  answer({ get, after }) {
    const { list, token, more } = after(get('after'), 100);
    return { data: { posts: { nodes: list, pageInfo: { hasNextPage: more, endCursor: token } } } };
  },
};

// The stand-in, its item with the number `n`, and where the service expects the credential.
const SERVICES = {
  Airtable: [LIST_APIS.Airtable, (n) => ({ id: `${n}`, fields: { Title: 'T' } }), `"authorization":"Bearer ${SECRET}"`],
  Supabase: [LIST_APIS.Supabase, (id) => ({ id, title: 'T' }), `"apikey":"${SECRET}"`],
  Directus: [LIST_APIS.Directus, (id) => ({ id, title: 'T' }), `"authorization":"Bearer ${SECRET}"`],
  Storyblok: [LIST_APIS.Storyblok, (n) => ({ full_slug: `${n}`, title: 'T' }), `&token=${SECRET}`],
  Ghost: [LIST_APIS.Ghost, (n) => ({ slug: `${n}`, title: 'T', html: '<p>A</p>' }), `&key=${SECRET}`],
  'A GraphQL connection': [graphql, (id) => ({ id, title: 'T' }), '"method":"POST"'],
};

test('every recipe has a test', () => {
  // tests/builds/docs.test.ts runs these.
  const built = ['WordPress', 'Strapi', 'Notion', 'Stripe', 'GitHub issues'];
  expect(RECIPES.map(({ heading }) => heading)).toEqual([
    ...built,
    ...Object.keys(SERVICES),
    'OAuth client credentials',
  ]);
});

test.each(Object.entries(SERVICES))('%s: reads every page', async (name, [api, item, credential]) => {
  const all = Array.from({ length: 205 }, (_, index) => item(index + 1));
  const server = await serve(listHandler(api, all));
  const host = await loadOnce(loaderOf(name, server.url));
  expect([host.ids().length, host.data('205').title, host.warnings]).toEqual([205, 'T', []]);
  expect(server.requests.filter((request) => !JSON.stringify(request).includes(credential))).toEqual([]);
});

test.each([
  ['Notion', (url) => ({ results: [{ id: 'a', cover: { file: { url } }, properties: { Name: { title: [] } } }] })],
  ['Airtable', (url) => ({ records: [{ id: 'a', fields: { Title: 'T', Cover: [{ url }] } }] })],
])('%s: downloads a file, whose URL will expire', async (name, reply) => {
  const server = await serveJson(({ pathname }) => (pathname === '/file' ? png(7) : reply(`${server.url}/file`)));
  const { data } = await shown(await loadOnce(loaderOf(name, server.url)));
  expect(data.cover).toMatchObject({ src: 'own', width: 7 });
});

test('OAuth client credentials: a new token for each load, the last result in an outage, and no more after a refusal', async () => {
  const auth = { status: 200, tokens: 0 };
  const token = () => `access-token-number-${auth.tokens}`;
  const server = await serveJson(async (url, request, response) => {
    if (url.pathname === '/posts')
      return request.headers.authorization === `Bearer ${token()}` ? [{ id: 1 }] : response.writeHead(401).end();
    const isRight =
      (await bodyOf(request)) === `grant_type=client_credentials&client_id=${SECRET}&client_secret=${SECRET}`;
    if (!isRight || auth.status !== 200) return response.writeHead(isRight ? auth.status : 400).end();
    auth.tokens++;
    return { access_token: token(), token_type: 'Bearer', expires_in: 3600 };
  });
  const loader = loaderOf('OAuth client credentials', server.url);
  const host = await loadOnce(loader);
  expect([(await host.load(loader)).ids(), auth.tokens, host.warnings]).toEqual([['1'], 2, []]);

  auth.status = 503;
  host.entries.clear();
  expect((await host.load(loader)).ids()).toEqual(['1']);
  expect(host.warnings).toEqual([expect.stringContaining('Using the last complete result')]);
  auth.status = 401;
  expect((await host.failure(loader)).message).toContain('The token endpoint answered 401');
});
