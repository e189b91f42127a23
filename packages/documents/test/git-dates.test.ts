import { execFileSync } from 'node:child_process';
import { documentsLoader } from '@loadstar/documents';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => documentsLoader({ base: 'site/docs', gitDates: true, ...options });
const text = (word) => `${word} and more\n`.repeat(20);

function repository() {
  const host = createHost();
  const git = (args, day = 1) => {
    const date = `2024-01-0${day}T12:00:00+02:00`;
    const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date, GIT_CONFIG_GLOBAL: '/dev/null' };
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: host.root,
      env,
      stdio: 'pipe',
    });
  };
  const commit = (day, files = {}) => {
    host.write(files);
    git(['add', '--all', '--', ':!cache']);
    git(['commit', '--message', 'Edit'], day);
  };
  git(['init', '--initial-branch', 'main']);
  const days = (id) => ['createdAt', 'updatedAt'].map((name) => host.data(id)[name]?.getUTCDate());
  return { host, git, commit, days };
}

test('follows edits, moves from another folder, and a file that is made again', async () => {
  const { host, git, commit, days } = repository();
  commit(1, { 'old/a b.md': text('a'), 'site/docs/größe.md': text('g'), 'site/docs/c.md': text('c') });
  commit(2, { 'old/a b.md': `${text('a')}edit` });
  git(['mv', 'old/a b.md', 'site/docs/moved.md']);
  git(['rm', 'site/docs/c.md']);
  commit(3, { 'site/docs/größe.md': text('h') });
  commit(4, { 'site/docs/c.md': text('again') });
  host.write({ 'site/docs/new.md': '' });
  const kept = loader();
  await host.load(kept);
  expect([...['moved', 'größe', 'c', 'new'].map(days), host.warnings]).toEqual([
    [1, 2],
    [1, 3],
    [4, 4],
    [undefined, undefined],
    [],
  ]);
  expect(host.data('c').createdAt).toEqual(new Date('2024-01-04T10:00:00Z'));
  commit(5);
  await host.load(kept);
  expect(days('new')).toEqual([5, 5]);
});

test('counts an edit on a branch that had not seen a move', async () => {
  const { host, git, commit, days } = repository();
  commit(1, { 'site/docs/a.md': text('a') });
  git(['branch', 'other']);
  git(['mv', 'site/docs/a.md', 'site/docs/b.md']);
  commit(2);
  git(['checkout', 'other']);
  commit(3, { 'site/docs/a.md': `${text('a')}edit` });
  git(['checkout', 'main']);
  git(['merge', 'other', '--no-edit'], 4);
  await host.load(loader());
  expect(days('b')).toEqual([1, 3]);
});

test('front matter wins, and a schema need not list the dates', async () => {
  const { host, commit, days } = repository();
  commit(1, { 'site/docs/a.md': '---\ncreatedAt: 2020-05-07\n---', 'site/docs/b.json': '{"updatedAt":"9 May 2020"}' });
  await host.load(loader({ schema: z.object({}), filter: ({ data }) => data.createdAt instanceof Date }));
  expect([days('a'), days('b'), host.warnings]).toEqual([[7, 1], [1, 9], []]);
});

test('a shallow clone is an error that says how to get the dates, unless each file has its own', async () => {
  const { host, git, commit, days } = repository();
  commit(1, { 'site/docs/a.md': 'a', 'site/docs/b.md': '---\ncreatedAt: 2024-01-05\nupdatedAt: 2024-01-06\n---' });
  commit(2, { 'site/docs/a.md': 'edit' });
  git(['clone', '--depth=1', `file://${host.root}`, 'shallow']);
  expect(await host.failure(loader({ base: 'shallow/site/docs' }))).toMatchObject({
    message: '`gitDates` needs the history of the files, but this is a shallow clone',
    hint: expect.stringMatching(/git fetch --unshallow.*`gitDates: false`/),
  });
  await host.load(loader({ base: 'shallow/site/docs', pattern: 'b.md' }));
  expect([days('b'), host.warnings]).toEqual([[5, 6], []]);
});

test('a repository that git cannot read is an error, and one with no commit yet a warning', async () => {
  const { host } = repository();
  host.write({ 'site/docs/a.md': 'a' });
  expect((await host.load(loader())).warnings).toEqual([expect.stringContaining('in no repository with a commit')]);
  host.write({ 'site/.git': 'gitdir: ../gone' });
  expect((await host.failure(loader())).message).toContain('git is not installed, or refuses this repository');
});

test('is refused for a remote tree', () => {
  expect(() => loader({ from: remoteTree({}) })).toThrow('option "gitDates" is wrong: it cannot be used with `from`');
});
