// Both releases kept a `userCommit` history for each collection, under a key that held its name and some headers.
import { describe, expect, test } from 'vitest';
import { upgradedSite } from './fixtures.ts';
import { storageOver } from './remote-sites.ts';

const TAGS = ['v1.0.0', 'v1.1.0'];
const noEvents = { fetch: async () => Response.json([]), maxAge: 0 };
const newVersion = { headers: { 'X-GitHub-Api-Version': '2026-03-10' } };
const tagsOf = ({ entries }) => entries.map(({ data }) => data.tagName).sort();

describe.each([
  ['0.1.0', 'build'],
  ['0.1.0', 'live'],
  ['0.2.0', 'build'],
  ['0.2.0', 'live'],
])('the history that %s stored, %s', (version, mode) => {
  function upgraded(name = 'github-commits-rest') {
    const { build, live } = upgradedSite(version, name);
    const load = async (more = {}, collection = 'posts') =>
      mode === 'build'
        ? build({ ...noEvents, ...more }, collection).catch((error) => ({ error }))
        : (await live({ ...noEvents, ...more })).loadCollection({ collection });
    return { load };
  }

  test.each(['github-commits-rest', 'github-commits-graphql', 'github-commits-cache-key'])(
    'of %s is whole when the name and a header change in the run that upgrades',
    async (name) => {
      expect(tagsOf(await upgraded(name).load(newVersion, 'releases'))).toEqual(TAGS);
    },
  );

  test.each([
    [401, 'UNAUTHORIZED'],
    [404, 'NOT_FOUND'],
  ])('outlasts a %i in the run that upgrades, and then a new name', async (status, code) => {
    const { load } = upgraded();
    expect((await load({ fetch: async () => new Response('No', { status }) })).error).toMatchObject({ code });
    expect(tagsOf(await load({}, 'releases'))).toEqual(TAGS);
  });

  test('outlasts other filters in the run that upgrades', async () => {
    const { load } = upgraded();
    expect(tagsOf(await load({ keyword: 'ship', branches: ['next'], clearStore: true }))).toEqual([]);
    expect(tagsOf(await load({}, 'releases'))).toEqual(TAGS);
  });

  test.each([{ username: 'sample' }, { baseUrl: 'http://127.0.0.1:7/api/v3' }])('is not given to %o', async (other) => {
    expect(tagsOf(await upgraded().load(other))).toEqual([]);
  });
});

describe.each(['0.1.0', '0.2.0'])('a storage that %s wrote to', (version) => {
  function upgraded(change) {
    const { live, stored } = upgradedSite(version, 'github-commits-rest');
    const storage = storageOver(stored.live.items);
    const cache = { ...storage, ...change(storage) };
    return async (collection: string) =>
      tagsOf(await (await live({ ...noEvents, cache })).loadCollection({ collection }));
  }

  test.each([
    ['has no getKeys', undefined],
    ['refuses to list its keys', () => Promise.reject(new Error('NOPERM'))],
  ])('and that %s gives the history to one load under the old name, and so to all', async (_, getKeys) => {
    const load = upgraded(() => ({ getKeys }));
    expect([await load('releases'), await load('posts'), await load('releases')]).toEqual([[], TAGS, TAGS]);
  });

  test('is searched once, and gets the history with no expiry', async () => {
    const calls = [];
    const load = upgraded(({ getKeys, setItem }) => ({
      getKeys: (base) => calls.push(base) && getKeys(base),
      setItem(key, value, options) {
        if (key.includes(':own:')) calls.push(options);
        return setItem(key, value);
      },
    }));
    for (const _ of [1, 2]) expect(await load('posts')).toEqual(TAGS);
    expect(calls).toEqual(['loadstar:build:', 'loadstar:live:', {}]);
  });
});
