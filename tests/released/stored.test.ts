import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cliProject } from '../support/cli-project.ts';
import { png } from '../support/images.ts';
import { commandSite, movedTo } from './command-site.ts';
import { outage, readFixture, upgradedSite } from './fixtures.ts';
import { contentOf, sitesOf, storageOver } from './remote-sites.ts';

// Under a `cacheKey`, 0.1.0 kept one result for requests that differed in a header or a value, and did not note whose.
const ofUnknownOwner = [
  'json-headers-cache-key',
  'json-query-cache-key',
  'json-body-cache-key',
  'github-commits-cache-key',
];

function imagesOf(root: string, [{ filePath, assetImports }]): Buffer[] {
  return assetImports.map((path) => readFileSync(join(root, dirname(filePath), path)));
}

describe.each(Object.keys(sitesOf))('what %s stored', (version) => {
  const names = sitesOf[version].filter((name) => version !== '0.1.0' || !ofUnknownOwner.includes(name));

  test.each(names)('carries a build of %s through an outage', async (name) => {
    const { build, stored } = upgradedSite(version, name);
    const { entries, warnings } = await build({ fetch: outage });
    expect(contentOf(entries)).toMatchObject(stored.build.entries);
    expect(warnings.join()).toContain('Using the last complete result');
  });

  test.each(names)('carries a live loader of %s through an outage', async (name) => {
    const { live, stored } = upgradedSite(version, name);
    const { entries, entry } = stored.live;
    const loader = await live({ fetch: outage });
    const all = await loader.loadCollection({ collection: 'posts' });
    expect(all.error).toBeUndefined();
    expect(contentOf(all.entries)).toMatchObject(entries);
    const one = await loader.loadEntry({ collection: 'posts', filter: { id: entry.id } });
    expect(one.error).toBeUndefined();
    expect(contentOf([one])).toMatchObject([entry]);
  });

  test.each(names.filter((name) => /tree|images/.test(name)))('has the image of %s in an outage', async (name) => {
    const { root, build } = upgradedSite(version, name);
    expect(imagesOf(root, (await build({ fetch: outage })).entries)).toEqual([png(2)]);
  });

  test.each(sitesOf[version].filter((name) => name.includes('commits')))(
    'has the pushes of %s that GitHub has forgotten',
    async (name) => {
      const { build, live } = upgradedSite(version, name);
      const fetch = async () => Response.json([]);
      const tags = (entries) => entries.map(({ data }) => data.tagName).sort();
      const { entries, warnings } = await build({ fetch });
      expect([tags(entries), warnings]).toEqual([['v1.0.0', 'v1.1.0'], []]);
      const loader = await live({ fetch });
      expect(tags((await loader.loadCollection({ collection: 'posts' })).entries)).toEqual(['v1.0.0', 'v1.1.0']);
    },
  );

  test("opens whole as the command's store", async () => {
    const project = cliProject(commandSite);
    for (const [name, text] of Object.entries<string>(readFixture(version, 'command'))) {
      const file = Buffer.from(text, 'base64');
      project.write({ [`cache/store/${name}`]: name.endsWith('.lines') ? file : movedTo(project.root, file) });
    }
    expect(await project.build()).toContain('posts: 2 entries (0 new');
    expect(project.documents('notes')).toMatchObject([
      { id: 'run-1', at: '1970-01-01T00:00:00.001Z', link: 'http://localhost/1' },
      { id: 'run-2', at: '1970-01-01T00:00:00.002Z', link: 'http://localhost/2' },
    ]);
    expect(project.documents('posts')).toMatchObject([
      { id: 'first', date: '2024-01-02T00:00:00.000Z', html: expect.stringContaining('width="2"') },
      { id: 'second', title: 'Second' },
    ]);
  });
});

test.each(['json-images', 'json-images-cache-key'])(
  "a new disk gets the image of %s from what 0.2.0 put into the user's storage",
  async (name) => {
    const { root, build, stored } = upgradedSite('0.2.0', name);
    rmSync(join(root, 'cache'), { recursive: true });
    const { entries } = await build({ fetch: outage, cache: storageOver(stored.build.items) });
    expect(imagesOf(root, entries)).toEqual([png(2)]);
  },
);

test('a request with another selector does not get what 0.2.0 stored under its cacheKey', async () => {
  const { build, live } = upgradedSite('0.2.0', 'json-headers-cache-key');
  const other = { fetch: outage, headers: { authorization: 'Bearer third-token-89', 'X-Preview': 'none' } };
  await expect(build(other)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  const result = await (await live(other)).loadCollection({ collection: 'posts' });
  expect(result).toMatchObject({ error: { code: 'UNAVAILABLE' } });
});

test('without the stored replies, the same outage is a failure', async () => {
  const { build, live } = upgradedSite('0.2.0', 'json-pages');
  const empty = { fetch: outage, cache: storageOver({}) };
  await expect(build(empty)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  const result = await (await live(empty)).loadCollection({ collection: 'posts' });
  expect(result).toMatchObject({ error: { code: 'UNAVAILABLE' } });
});

test.each(ofUnknownOwner)('the result that 0.1.0 stored for %s reads as absent', async (name) => {
  const { build, live } = upgradedSite('0.1.0', name);
  await expect(build({ fetch: outage })).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  const result = await (await live({ fetch: outage })).loadCollection({ collection: 'posts' });
  expect(result).toMatchObject({ error: { code: 'UNAVAILABLE' } });
});
