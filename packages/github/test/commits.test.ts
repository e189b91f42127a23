import { githubReleasesLoader } from '@loadstar/github';
import { liveGithubReleasesLoader } from '@loadstar/github/live';
import { describe, expect, test } from 'vitest';
import { push } from '../../../tests/servers/github/server.ts';
import { serveGithub } from '../../../tests/support/github.ts';
import { loadOnce } from '../../../tests/support/host.ts';

const user = { mode: 'userCommit', username: 'sample-user' };
const tags = (host) => [...host.entries.values()].map(({ data }) => data.tagName).sort();

describe.each(['GraphQL', 'REST'])('over %s', (api) => {
  test('finds each release of a push, on the wanted branches', async () => {
    const repository = { name: 'acme/tool' };
    const pushes = [
      push(repository, ['chore: Release v20.11.0.\n\nMore', 'fix: bump a to 1.2.3', 'release 2.0.0-rc.1']),
      push(repository, ['release v9.0.0'], undefined, 'feature'),
      { ...push(repository, ['release v3.0.0'], undefined, 'stable'), before: '0'.repeat(40) },
      { ...push(repository, ['release v4.0.0']), before: 'f'.repeat(40) },
      push({ name: 'acme/deleted' }, ['release v5.0.0']),
      push(repository, ['release v6.0.0', ...Array.from({ length: 120 }, (_, index) => `work ${index}`)]),
    ];
    const setup = await serveGithub([repository], pushes);
    const host = await loadOnce(githubReleasesLoader({ ...setup[api], ...user }));
    expect(tags(host)).toEqual(['2.0.0-rc.1', 'v20.11.0', 'v3.0.0', 'v4.0.0', 'v6.0.0']);
    expect(host.warnings).toEqual([expect.stringContaining('pushed to acme/deleted')]);

    const { sha } = repository.commits[1];
    const repoUrl = `${setup.server.url}/acme/tool`;
    expect(host.data(`acme/tool/${sha}`)).toEqual({
      id: `acme/tool/${sha}`,
      url: `${repoUrl}/releases/tag/v20.11.0`,
      tagName: 'v20.11.0',
      versionNum: '20.11.0',
      repoOwner: 'acme',
      repoName: 'tool',
      repoNameWithOwner: 'acme/tool',
      repoUrl,
      commitMessage: 'chore: Release v20.11.0.',
      commitSha: sha,
      commitUrl: `${repoUrl}/commit/${sha}`,
      actorLogin: 'sample-user',
      actorAvatarUrl: 'https://avatars.githubusercontent.com/u/1',
      isOrg: true,
      orgLogin: 'acme',
      orgAvatarUrl: 'https://avatars.githubusercontent.com/u/1',
      createdAt: '2024-05-01T00:00:00Z',
      date: new Date('2024-05-01T00:00:00Z'),
    });
    const live = await liveGithubReleasesLoader({ ...setup[api], ...user, branches: ['feature'] }).loadCollection({});
    expect(live.entries.map(({ data }) => data.tagName)).toEqual(['v9.0.0']);
    expect(
      tags(await host.load(githubReleasesLoader({ ...setup[api], ...user, keyword: '', tagNameRegex: 'to (\\d+)' }))),
    ).toEqual(['to 1']);
  });

  test('finds a release that a merge brought in from before the last push', async () => {
    const repository = { name: 'acme/tool' };
    const side = push(repository, ['release v1.0.0']);
    const main = { sha: 'a'.repeat(40), message: 'work', parents: [side.before] };
    repository.commits.push(main, { sha: 'b'.repeat(40), message: 'Merge', parents: [main.sha, side.head] });
    const setup = await serveGithub([repository], [{ ...side, before: main.sha, head: 'b'.repeat(40) }]);
    expect(tags(await loadOnce(githubReleasesLoader({ ...setup[api], ...user })))).toEqual(['v1.0.0']);
  });
});

test('looks each push up once, and keeps what has aged out, across a change of token, until clearStore', async () => {
  const repository = { name: 'sample-user/tool' };
  const pushes = Array.from({ length: 100 }, (_, index) => push(repository, [`release v1.0.${index}`]));
  const { github, server, GraphQL, REST } = await serveGithub([repository], pushes);
  const host = await loadOnce(githubReleasesLoader({ ...GraphQL, ...user }));
  expect([host.ids().length, server.take().length]).toEqual([100, 5]);
  await host.load(githubReleasesLoader({ ...GraphQL, ...user }));
  expect(server.take().filter(({ url }) => !url.includes('/events/'))).toEqual([]);

  github.pushes = pushes.slice(0, 1);
  host.entries.clear();
  expect((await host.load(githubReleasesLoader({ ...REST, ...user }))).ids()).toHaveLength(100);
  github.fault = () => 503;
  expect((await host.load(githubReleasesLoader({ ...REST, ...user }))).ids()).toHaveLength(100);
  github.fault = () => undefined;
  expect(tags(await host.load(githubReleasesLoader({ ...REST, ...user, clearStore: true })))).toEqual(['v1.0.0']);
});
