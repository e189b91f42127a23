import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { releases, TOKEN } from '../servers/github/model.ts';
import { githubApi, push } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { astroConfig, createSite } from '../support/site.ts';
import { megabytes, ratio, row, sampleOf, seconds, sideBySide, timed, whole } from './measure.ts';

const config = (imports, loader) => `import { defineCollection } from 'astro:content';
  ${imports}
  ${timed}
  const common = { githubToken: '${TOKEN}' };
  const list = { ...common, entryReturnType: 'byRelease', repos: Array.from({ length: 30 }, (_, index) => 'acme/r' + index) };
  const baseUrl = process.env.API;
  const loader = ${loader};
  export const collections = { items: defineCollection({ loader: process.env.WHOLE ? loader : timed(loader) }) };`;

// What a careful user writes by hand: three queries at once, for the same fields.
const loop = (notes) => `{
  name: 'loop',
  async load({ store, parseData }) {
    const fields = \`databaseId nameWithOwner url stargazerCount isInOrganization isPrivate
      releases(first: 25, orderBy: { field: CREATED_AT, direction: DESC }) { nodes {
        id url name tagName description descriptionHTML isDraft isLatest isPrerelease createdAt publishedAt author { login url avatarUrl }
      } pageInfo { hasNextPage endCursor } }\`;
    await Promise.all([0, 10, 20].map(async (first) => {
      const parts = Array.from({ length: 10 }, (_, n) => \`r\${n}: repository(owner: "acme", name: "r\${first + n}") { \${fields} }\`);
      const headers = { authorization: 'bearer ' + common.githubToken, 'content-type': 'application/json' };
      const body = JSON.stringify({ query: '{' + parts.join(' ') + '}' });
      const { data } = await (await fetch(baseUrl + '/graphql', { method: 'POST', headers, body })).json();
      for (const { releases, ...repository } of Object.values(data)) {
        for (const release of releases.nodes) {
          const id = repository.nameWithOwner + '/' + release.tagName;
          store.set({ id, data: await parseData({ id, data: { ...release, repository } }), rendered: { html: ${notes} } });
        }
      }
    }));
  },
}`;

export default async function () {
  const note =
    '<h3>Changes</h3><ul><li>Mend <code>the thing</code>, in <a href="https://example.com/1">#1</a></li></ul>'.repeat(
      5,
    );
  const many = Array.from({ length: 30 }, (_, index) => ({
    name: `acme/r${index}`,
    releases: releases(20).map((release) => ({ ...release, html: note })),
  }));
  const tool = {
    name: 'acme/tool',
    files: Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`docs/${index}.md`, `# Page ${index}`])),
  };
  const github = githubApi(
    [...many, tool],
    Array.from({ length: 100 }, (_, index) => push(tool, [`release v1.0.${index}`])),
  );
  github.latency = 50;
  const server = await listen(github.handler);

  const ours = createSite({
    'src/content.config.ts': config(
      "import { documentsLoader } from 'loadstar/documents'; import { githubReleasesLoader, githubTree } from 'loadstar/github';",
      `{ list: () => githubReleasesLoader({ ...list, baseUrl }),
         user: () => githubReleasesLoader({ ...common, baseUrl, mode: 'userCommit', username: 'sample-user' }),
         tree: () => documentsLoader({ from: githubTree({ ...common, baseUrl, repo: 'acme/tool' }) }) }[process.env.KIND]()`,
    ),
  });
  const alone = createSite({
    'astro.config.mjs': astroConfig('integrations: [loadstar()]', "import loadstar from 'loadstar';"),
    'src/content.config.ts': config(
      "import { githubReleasesLoader } from 'loadstar/github';",
      "githubReleasesLoader({ ...list, baseUrl, sanitize: process.env.KIND !== 'raw' })",
    ),
  });
  const byHand = createSite({ 'src/content.config.ts': config('', loop('release.descriptionHTML')) });
  const sanitizing = createSite({
    'src/content.config.ts': config(
      `import { fromParse5 } from 'hast-util-from-parse5';
       import { sanitize } from 'hast-util-sanitize';
       import { toHtml } from 'hast-util-to-html';
       import { parseFragment } from 'parse5';`,
      loop('toHtml(sanitize(fromParse5(parseFragment(release.descriptionHTML))))'),
    ),
  });
  // The peer has no option for the address, so each of its requests is sent to the stand-in here.
  const peer = createSite({
    'src/content.config.ts': config(
      `import { githubReleasesLoader } from 'astro-loader-github-releases';
       const real = globalThis.fetch;
       globalThis.fetch = (url, init) => real(process.env.API + new URL(url).pathname, init);`,
      'githubReleasesLoader(list)',
    ),
  });

  const run = async (site, KIND, entries, isCold = true) => {
    if (isCold) rmSync(join(site.root, 'cache'), { recursive: true, force: true });
    server.take();
    const sample = await sampleOf(site.astro('sync', { API: server.url, KIND }));
    assert.equal(sample.entries, entries);
    return sample;
  };
  const requests = async (work, most, ...args) => {
    await run(ours, ...args);
    row(work, server.requests.length, { atMost: most });
  };

  try {
    await requests('30 repositories of 20 releases: requests', 3, 'list', 600);
    await run(peer, '', 600);
    row("The same: the peer's requests", server.requests.length, { atLeast: 3 });
    const { a, raw, b, safe } = await sideBySide({
      a: () => run(alone, '', 600),
      raw: () => run(alone, 'raw', 600),
      b: () => run(byHand, '', 600),
      safe: () => run(sanitizing, '', 600),
    });
    row('The same, load() alone: times as fast as the loop', ratio(b, a), { atLeast: 0.9 }, seconds(a, b));
    row('The same, with sanitize: false', ratio(b, raw), { atLeast: 0.9 }, seconds(raw, b));
    row('The same, beside a loop that sanitises', ratio(safe, a), { atLeast: 0.9 }, seconds(a, safe));
    row("The same: times the loop's peak memory", ratio(a, b, 'megabytes'), { atMost: 1.5 }, megabytes(a, b));
    const sync = (site) => whole(site, 'sync', 'cold', { API: server.url, WHOLE: '1' });
    const { loader, byLoop } = await sideBySide({ loader: sync(alone), byLoop: sync(sanitizing) });
    row(
      '600 releases, cold sync: times as fast as a loop that sanitises',
      ratio(byLoop, loader),
      { atLeast: 0.8 },
      seconds(loader, byLoop),
    );

    await requests('userCommit, 100 pushes: requests', 10, 'user', 100);
    await run(ours, 'user', 100, false);
    row(
      'The same, warm: requests other than for events',
      server.requests.filter(({ url }) => !url.includes('/events/')).length,
      { atMost: 0 },
    );

    await requests('githubTree, 500 files: requests', 10, 'tree', 500);
    await requests('The same, unchanged: requests', 1, 'tree', 500, false);
    tool.files = { ...tool.files, 'docs/7.md': 'Edited' };
    await requests('The same, after one edit: requests', 4, 'tree', 500, false);
  } finally {
    await Promise.all([...[ours, alone, byHand, sanitizing, peer].map((site) => site.remove()), server.close()]);
  }
}
