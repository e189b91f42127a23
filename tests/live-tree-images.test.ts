import { sharedWithSite } from '@loadstar/core/internal';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { githubTree } from '@loadstar/github';
import { expect, onTestFinished, test } from 'vitest';
import { recentImages } from '../packages/documents/src/files/live-images.ts';
import { serveGithub } from './support/github.ts';
import { png } from './support/images.ts';

test('a server gives the images of a private repository, and made-up addresses cause no requests', async () => {
  const getImage = async ({ src }) => ({ src: src.src, attributes: {}, srcSet: { values: [] } });
  const shared = sharedWithSite();
  shared.site = { config: { base: '/' }, imageRoute: '/_loadstar', assets: async () => ({ getImage }) };
  onTestFinished(() => void delete shared.site);
  const files = { 'docs/a.md': '![](../media/p.png)', 'media/p.png': png(6) };
  const { server, GraphQL } = await serveGithub([{ name: 'acme/site', isPrivate: true, files }]);
  const from = githubTree({ ...GraphQL, repo: 'acme/site', maxAge: 60 });

  const { rendered } = await liveDocumentsLoader({ from, base: 'docs' }).loadEntry({ filter: { id: 'a' } });
  const [, address] = /src="\/_loadstar\/([^"]+)"/.exec(rendered.html);
  const [tree, digest] = address.split('/');
  const read = shared.imageReaders.get(tree);
  // As on another instance of the server.
  recentImages.clear();
  expect(await read(address)).toEqual({ bytes: png(6), type: 'image/png' });

  server.take();
  const madeUp = (path: string) => [tree, digest, Buffer.from(path).toString('base64url'), 'p.png'].join('/');
  for (const path of ['media/q.png', '../p.png', 'docs/a.md']) expect(await read(madeUp(path))).toBeUndefined();
  expect(await read(address.replace(digest, '0'))).toBeUndefined();
  expect(server.take()).toEqual([]);
});
