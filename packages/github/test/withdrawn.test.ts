import { documentsLoader } from '@loadstar/documents';
import { githubReleasesLoader, githubTree } from '@loadstar/github';
import { liveGithubReleasesLoader } from '@loadstar/github/live';
import { describe, expect, test } from 'vitest';
import { releases } from '../../../tests/servers/github/model.ts';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { serveGithub } from '../../../tests/support/github.ts';
import { loadOnce } from '../../../tests/support/host.ts';

const repositories = () =>
  ['acme/other', 'acme/tool'].map((name) => ({ name, releases: releases(1), files: { 'a.md': 'A' } }));

describe.each(['GraphQL', 'REST'])('over %s, an outage does not bring back', (api) => {
  test.each([
    ['the releases', (options) => githubReleasesLoader({ ...options, repos: ['acme/other', 'acme/tool'] })],
    ['the files', (options) => documentsLoader({ from: githubTree({ ...options, repo: 'acme/tool' }) })],
  ])('%s of a repository that was deleted', async (_, create) => {
    const { github, ...apis } = await serveGithub(repositories());
    const loader = create(apis[api]);
    const host = await loadOnce(loader);
    github.repositories.pop();
    expect((await host.failure(loader)).code).toBe('NOT_FOUND');
    github.fault = () => 503;
    expect((await host.failure(loader)).code).toBe('UNAVAILABLE');
  });

  test.each(['acme/tool', 'acme/tool/v1.0.0'])('the live entry %s, once it has become private', async (id) => {
    stoppedClock();
    const { github, ...apis } = await serveGithub(repositories());
    const loader = liveGithubReleasesLoader({ ...apis[api], maxAge: 0 });
    const visit = () => loader.loadEntry({ filter: { id } });
    expect((await visit()).id).toBe(id);
    github.repositories[1].isPrivate = true;
    expect(await visit()).toBeUndefined();
    github.fault = () => 503;
    expect(await visit()).toMatchObject({ error: { code: 'UNAVAILABLE' } });
  });
});

test('nor the releases that GraphQL has forbidden, with status 200', async () => {
  const { github, GraphQL } = await serveGithub(repositories());
  const loader = githubReleasesLoader({ ...GraphQL, repos: ['acme/tool'] });
  const host = await loadOnce(loader);
  const errors = [{ type: 'FORBIDDEN', path: ['a0'], message: 'Resource protected by organization SAML enforcement.' }];
  github.fault = () => ({ status: 200, body: { data: { a0: null }, errors } });
  expect((await host.failure(loader)).code).toBe('UNAUTHORIZED');
  github.fault = () => 503;
  expect((await host.failure(loader)).code).toBe('UNAVAILABLE');
});
