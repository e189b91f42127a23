import { githubReleasesLoader } from '@loadstar/github';
import { liveGithubReleasesLoader } from '@loadstar/github/live';
import { describe, expect, test } from 'vitest';
import { TOKEN } from '../../../tests/servers/github/model.ts';
import { push } from '../../../tests/servers/github/server.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { serveGithub } from '../../../tests/support/github.ts';
import { createHost } from '../../../tests/support/host.ts';
import { mapStorage } from '../../../tests/support/virtual-time.ts';

const tagsOf = (entries) => [...entries.values()].map(({ data }) => data.tagName).sort();

describe.each(['build', 'live'])('%s', (mode) => {
  /** `load` is a new build or server on one storage. It gives the tags, or the error's code. */
  async function site(...messages: string[]) {
    const clock = stoppedClock();
    const repository = { name: 'acme/tool', isPrivate: false };
    const setup = await serveGithub(
      [repository],
      messages.map((message) => push(repository, [message])),
    );
    const cache = mapStorage();
    async function load(more = {}, collection = 'posts') {
      const options = { ...setup.REST, mode: 'userCommit', username: 'sample-user', cache, maxAge: 0, ...more };
      if (mode === 'live') {
        const { entries, error } = await liveGithubReleasesLoader(options).loadCollection({ collection });
        return error?.code ?? tagsOf(entries);
      }
      const host = createHost();
      host.context.collection = collection;
      return host.load(githubReleasesLoader(options)).then(
        () => tagsOf(host.entries),
        (error) => error.code,
      );
    }
    return { ...setup, clock, repository, cache, load };
  }

  test.each([
    ['a new name', {}, 'releases'],
    ['a new version of the API', { headers: { 'X-GitHub-Api-Version': '2026-03-10' } }],
    ['a new user agent', { headers: { 'User-Agent': 'site/2' } }],
    ['a token and a cacheKey', { githubToken: TOKEN, cacheKey: 'actions' }],
    ['the login in another case', { username: 'Sample-User' }],
  ])('the history outlasts %s', async (_, more, collection?) => {
    const { github, load } = await site('release v1.0.0');
    await load();
    github.pushes = [];
    expect(await load(more, collection)).toEqual(['v1.0.0']);
  });

  test('another user, or another server, has another history', async () => {
    const { github, load } = await site('release v1.0.0');
    await load();
    github.pushes = [];
    expect(await load({ username: 'other-user' })).toEqual([]);
    expect(await load((await serveGithub([])).REST)).toEqual([]);
  });

  test.each([401, 403, 404, 410])('the history outlasts a %i', async (status) => {
    const { github, load } = await site('release v1.0.0');
    await load();
    github.pushes = [];
    github.fault = () => status;
    expect(await load()).toBe(status < 404 ? 'UNAUTHORIZED' : 'NOT_FOUND');
    github.fault = () => undefined;
    expect(await load()).toEqual(['v1.0.0']);
  });

  test("no collection's options take from another's history", async () => {
    const { github, load, cache } = await site('release v1.0.0', 'ship build 7', 'fix a typo');
    const builds = { keyword: 'ship', tagNameRegex: 'build \\d+' };
    expect([await load(), await load(builds, 'builds')]).toEqual([['v1.0.0'], ['build 7']]);
    github.pushes = [];
    for (const other of [{ clearStore: true }, { branches: ['next'] }, { keyword: 'publish' }])
      expect(await load(other, 'other')).toEqual([]);
    expect([await load(), await load(builds, 'builds')]).toEqual([['v1.0.0'], ['build 7']]);
    expect([...cache.values.values()].join()).not.toContain('fix a typo');
  });

  test("an outage is bridged after another collection has seen a push leave GitHub's list", async () => {
    const { github, repository, load } = await site('release v1.0.0');
    github.pushes.push(push(repository, ['fix a typo'], new Date().toISOString()));
    await load();
    github.pushes = [];
    await load({}, 'other');
    github.fault = () => 503;
    expect(await load()).toEqual(['v1.0.0']);
  });

  test.each([
    ['a token', { githubToken: TOKEN }],
    [
      'a fetch that adds a token',
      { fetch: (url, init) => fetch(url, { ...init, headers: { authorization: `Bearer ${TOKEN}` } }) },
    ],
  ])('%s reads nothing of a repository that has become private', async (_, more) => {
    const { repository, load, cache } = await site('release v1.0.0');
    repository.isPrivate = true;
    expect([await load(more, 'staff'), await load()]).toEqual([[], []]);
    expect([...cache.values.values()].join()).not.toContain('v1.0.0');
  });

  test.each([
    ['the repository', /repos/],
    ['the comparison alone', /compare/],
  ])('a push is asked for again after %s has answered 404', async (_, failing) => {
    const { github, repository, load } = await site();
    github.pushes = [push(repository, ['release v1.0.0', 'work'])];
    github.fault = (url) => failing.test(url.pathname) && 404;
    expect([await load(), await load()]).toEqual([[], []]);
    github.fault = () => undefined;
    expect(await load()).toEqual(['v1.0.0']);
  });

  test('a push is asked for again after GraphQL has not found its repository', async () => {
    const { github, repository, load, GraphQL } = await site('release v1.0.0');
    github.repositories = [];
    expect(await load(GraphQL)).toEqual([]);
    github.repositories = [repository];
    expect(await load(GraphQL)).toEqual(['v1.0.0']);
  });

  test('pushes to a repository that is gone cost one request a load, none within maxAge, and fail no outage', async () => {
    const { github, server, load } = await site('release v1.0.0');
    const deleted = { name: 'acme/deleted' };
    github.pushes.push(push(deleted, ['a']), push(deleted, ['b']), push(deleted, ['c']));
    const requests = async (more) => {
      server.take();
      expect(await load(more)).toEqual(['v1.0.0']);
      return server.take().flatMap(({ url }) => (url.includes('/events/') ? [] : url));
    };
    await load();
    expect(await requests({ maxAge: 600 })).toEqual([]);
    expect(await requests({})).toEqual(['/api/v3/repos/acme/deleted']);
    github.fault = () => 503;
    expect(await requests({})).toEqual([]);
  });

  test('a push that is too large to list is an error, unless onMissing allows its head alone', async () => {
    const { github, repository, load } = await site();
    github.pushes = [push(repository, ['release v1.0.0', 'release v2.0.0'])];
    github.fault = (url) => url.pathname.includes('/compare/') && 422;
    expect(await load()).toBe('LIMIT_EXCEEDED');
    expect(await load({ onMissing: 'warn' })).toEqual(['v2.0.0']);
    expect(await load({}, 'strict')).toBe('LIMIT_EXCEEDED');
  });

  test('a history that cannot be read is an outage, and is not overwritten', async () => {
    const { github, repository, load, cache } = await site('release v1.0.0');
    await load();
    github.pushes = [push(repository, ['release v2.0.0'])];
    const unreadable = { ...cache, getItem: () => Promise.reject(new Error('busy')) };
    expect(await load({ cache: unreadable })).toBe('UNAVAILABLE');
    expect(await load({ cache: unreadable, clearStore: true })).toEqual(['v2.0.0']);
    expect(await load()).toEqual(['v1.0.0', 'v2.0.0']);
  });
});

test('collections that load side by side each add their pushes', async () => {
  const repository = { name: 'acme/tool' };
  const branches = ['main', 'next', 'beta'];
  const pushes = branches.map((branch, index) => push(repository, [`release v${index}.0.0`], undefined, branch));
  const { github, REST } = await serveGithub([repository], pushes);
  const storage = mapStorage();
  // Slow enough for all to have read before the first has written.
  const setItem = (key, value) =>
    new Promise((resolve) => setTimeout(resolve, 50)).then(() => storage.setItem(key, value));
  const options = { ...REST, mode: 'userCommit', username: 'sample-user', cache: { ...storage, setItem } };
  await Promise.all(
    branches.map((branch) => createHost().load(githubReleasesLoader({ ...options, branches: [branch] }))),
  );
  github.pushes = [];
  const host = await createHost().load(githubReleasesLoader({ ...options, branches }));
  expect(tagsOf(host.entries)).toEqual(['v0.0.0', 'v1.0.0', 'v2.0.0']);
});
