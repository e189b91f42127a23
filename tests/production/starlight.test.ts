import { readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { load } from 'cheerio';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TOKEN } from '../servers/github/model.ts';
import { githubApi } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { filesIn } from '../support/files.ts';
import { png } from '../support/images.ts';
import { starlightFiles, starlightSite } from '../support/starlight-site.ts';
import { testSite } from '../support/test-site.ts';

const STARLIGHT = `locales: { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch' } }, lastUpdated: true,
  editLink: { baseUrl: 'https://github.com/acme/site/edit/main/' }`;
const page = (title: string, body = '', fields = '') => `---\ntitle: ${title}\n${fields}---\n\n${body}\n`;
const inDocs = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/content/docs/${name}`, text]));
// Plain text, since Shiki gives up on colours after half a second, and two builds on a busy machine would differ.
const RICH = '## Install\n\n:::tip\nRead "this" -- first.\n:::\n\n```txt title="a.js" {1}\nlet a = 1;\n```\n';

function distOf(root: string) {
  const dist = join(root, 'dist');
  return Object.fromEntries(filesIn(dist).map((file) => [relative(dist, file), readFileSync(file, 'latin1')]));
}

test('with no options, dist/ is what docsLoader() gives, cold and warm', async () => {
  const files = inDocs({
    'index.mdx': page(
      'Home',
      `import { Card } from '@astrojs/starlight/components';\n\n<Card title="One">Two</Card>\n\n${RICH}\n![A](./a.png)`,
      'template: splash\nhero:\n  image:\n    file: ./a.png\n',
    ),
    'a.png': png(7),
    '404.md': page('Lost'),
    'README.md': page('Read me', '# Stays\n\n> [!NOTE]\n> A quote.'),
    'Guides/First Steps.md': page('Steps', `${RICH}\n![A](../a.png) [a](/moved/) [b](../other/) <b>raw</b>`),
    'Guides/index.md': page('Guides', '', 'sidebar:\n  order: 1\nlastUpdated: 2024-02-03\n'),
    'Guides/other.md': page('Other', '', 'editUrl: false\n'),
    'Guides/_partial.md': 'No page.',
    '_folder/kept.md': page('Kept'),
    'data.json': '{}',
    'slugged.md': page('Slugged', '', 'slug: moved\n'),
    'draft.md': page('Draft', '', 'draft: true\n'),
    'de/index.mdx': page('Start', RICH),
    'de/Guides/First Steps.md': page('Schritte', RICH),
  });
  const imports = "import { docsLoader } from '@astrojs/starlight/loaders';";
  const site = testSite(starlightFiles({ loader: 'docsLoader()', imports, starlight: STARLIGHT, files }));
  await site.build();
  const theirs = distOf(site.root);
  expect(Object.keys(theirs)).toContain('de/guides/first-steps/index.html');

  site.write(starlightFiles({ starlight: STARLIGHT }));
  for (const state of ['cold', 'warm']) {
    rmSync(join(site.root, 'dist'), { recursive: true });
    expect(await site.build(), state).not.toMatch(/WARN.*loadstar/);
    expect(distOf(site.root), state).toEqual(theirs);
  }
});

describe('a site with mounts, under a base', () => {
  const github = githubApi([
    {
      name: 'acme/sdk',
      committedAt: { 'docs/README.md': '2023-05-06T12:00:00Z' },
      files: {
        LICENSE: 'MIT',
        'media/logo.png': png(9),
        'docs/README.md': `# The \`SDK\`\n\n![Logo](../media/logo.png)\n\n> [!WARNING]\n> Mind the [licence](../LICENSE).\n>\n> \`\`\`txt\n> npm i sdk\n> \`\`\`\n\n${RICH}\n## The SDK\n\n[API](api/) [tabs](tabs.mdx#tabs)\n\n<script>alert(1)</script><img src="https://example.com/x.png" onerror="alert(2)">`,
        'docs/api/README.md': '# API\n\n[Back](../README.md#the-sdk)',
        'docs/hero.md': page(
          '<img src=x onerror=alert(3)>',
          '',
          'hero:\n  image:\n    file: ../media/logo.png\nhead:\n  - tag: script\n    content: alert(4)\n',
        ),
        'docs/tabs.mdx': `import { Card } from '@astrojs/starlight/components';\n\n# Tabs\n\n> [!TIP]\n> See the [API](./api/README.md) and the [licence](/LICENSE).\n\n![Root](/media/logo.png)\n\n<Card title="Remote">Card</Card>\n\n## More`,
        'docs/de/README.md': `# Das SDK\n\n> [!NOTE]\n> Siehe [API](./api/README.md).\n\n${RICH}`,
      },
    },
  ]);
  let server: Awaited<ReturnType<typeof listen>>;
  let site: ReturnType<typeof starlightSite>;
  let log: string;
  const open = (path: string) => load(site.read(`dist/${path}/index.html`));
  const all = ($, selector: string, attribute?: string) =>
    [...$(selector)].map((element) => (attribute ? $(element).attr(attribute) : $(element).text().trim()));
  const linksOf = (path: string) => all(open(path), '.sl-markdown-content a:not(.sl-anchor-link)', 'href');

  beforeAll(async () => {
    server = await listen(github.handler);
    site = starlightSite({
      imports: "import { githubTree } from 'loadstar/github';",
      loader: `starlightLoader({ mount: {
        sdk: { from: githubTree({ repo: 'acme/sdk', baseUrl: '${server.url}/api/v3', githubToken: '${TOKEN}', retries: 0 }), base: 'docs', allowMdx: true },
        handbook: { base: 'handbook' },
      } })`,
      starlight: STARLIGHT,
      astro: "base: '/docs'",
      integration: '{ localizeFallbackLinks: true }',
      files: {
        ...inDocs({
          'index.mdx': page('Home', '[Start](./start.md#install) [Rules](../../../handbook/rules.md#nowhere)'),
          'start.md': page('Start', RICH),
          'de/start.md': page('Anfang', '[Start](./index.mdx) [Regeln](../../../../handbook/rules.md)'),
        }),
        'handbook/rules.md': `# Rules\n\n![A](./a.png)\n\n${RICH}`,
        'handbook/a.png': png(5),
      },
    });
    log = await site.build();
  });
  afterAll(() => Promise.all([site.remove(), server.close()]));

  test('every page is in the sidebar, in both locales', () => {
    const paths = ['', 'handbook/rules/', 'sdk/', 'sdk/api/', 'sdk/hero/', 'sdk/tabs/', 'start/'];
    expect(all(open('sdk'), '.top-level a', 'href').sort()).toEqual(paths.map((path) => `/docs/${path}`));
    expect(all(open('de/sdk'), '.top-level a', 'href').sort()).toEqual(paths.map((path) => `/docs/de/${path}`));
  });

  test.each(['sdk', 'de/sdk', 'handbook/rules'])(
    '%s has asides, heading anchors, contents and Expressive Code',
    (path) => {
      const $ = open(path);
      const local = open('start');
      expect($('.starlight-aside--tip svg path').attr('d')).toBe(local('.starlight-aside--tip svg path').attr('d'));
      expect($('.sl-heading-wrapper #install + .sl-anchor-link [data-pagefind-ignore]')).toHaveLength(1);
      expect(all($, 'starlight-toc a', 'href')).toContain('#install');
      expect($('.expressive-code .title').last().text()).toBe('a.js');
      expect($('.expressive-code .copy button').last().attr('data-code')).toBe('let a = 1;');
      expect($('.expressive-code link[rel=stylesheet], .expressive-code script[src]')).toHaveLength(2);
    },
  );

  test('labels are in the language of the page', () => {
    expect(all(open('sdk'), '.starlight-aside__title')).toEqual(['Caution', 'Tip']);
    expect(all(open('de/sdk'), '.starlight-aside__title')).toEqual(['Hinweis', 'Tipp']);
  });

  test('the first heading is the title, once, and keeps its anchor', () => {
    const $ = open('sdk');
    expect(all($, 'h1')).toEqual(['The SDK']);
    expect($('#the-sdk')).toHaveLength(1);
    expect(all($, 'starlight-toc a', 'href')).toEqual(['#_top', '#install', '#the-sdk-1']);
  });

  test('MDX from a repository uses components, and is read as on GitHub too', () => {
    const $ = open('sdk/tabs');
    expect(all($, 'h1')).toEqual(['Tabs']);
    expect($('#tabs')).toHaveLength(1);
    expect(all($, '.card .title, .starlight-aside__title')).toEqual(['Tip', 'Remote']);
  });

  test('images are optimised', () => {
    for (const [path, selector] of [
      ['sdk', '[alt=Logo]'],
      ['sdk/tabs', '[alt=Root]'],
      ['sdk/hero', '.hero img'],
      ['handbook/rules', '[alt=A]'],
    ])
      expect(open(path)(selector).attr('src')).toMatch(/^\/docs\/_astro\/.*\.webp$/);
  });

  test("links lead to pages, in the reader's locale, or to the repository", () => {
    const licence = `${server.url}/acme/sdk/blob/main/LICENSE`;
    expect(linksOf('sdk')).toEqual([licence, '/docs/sdk/api/', '/docs/sdk/tabs/#tabs']);
    expect(linksOf('sdk/api')).toEqual(['/docs/sdk/#the-sdk']);
    expect(linksOf('sdk/tabs')).toEqual(['/docs/sdk/api/', licence]);
    expect(linksOf('de/sdk')).toEqual(['/docs/de/sdk/api/']);
    expect(linksOf('.')).toEqual(['/docs/start/#install', '/docs/handbook/rules/#nowhere']);
    expect(linksOf('de/start')).toEqual(['/docs/de/', '/docs/de/handbook/rules/']);
  });

  test("links on a fallback page stay in the reader's locale too", () => {
    expect(linksOf('de/sdk/api')).toEqual(['/docs/de/sdk/#the-sdk']);
    expect(linksOf('de')).toEqual(['/docs/de/start/#install', '/docs/de/handbook/rules/#nowhere']);
    expect(all(open('de/sdk/api'), 'starlight-lang-select option', 'value')).toContain('/docs/sdk/api/');
  });

  test('the one dead anchor and the script in front matter are all that is reported', () => {
    expect(log.match(/WARN.*loadstar.*/g).sort()).toEqual([
      expect.stringMatching(/docs\/hero.md: "head\[0\]" is left out/),
      expect.stringMatching(/index.mdx:5: .*#nowhere/),
    ]);
  });

  test('the edit link and the date are those of the real file', () => {
    const editLinkOf = (path: string) => open(path)('footer .meta a').attr('href');
    expect(editLinkOf('sdk')).toBe(`${server.url}/acme/sdk/edit/main/docs/README.md`);
    expect(editLinkOf('handbook/rules')).toBe('https://github.com/acme/site/edit/main/handbook/rules.md');
    expect(editLinkOf('start')).toBe('https://github.com/acme/site/edit/main/src/content/docs/start.md');
    expect(open('sdk')('footer time').attr('datetime')).toBe('2023-05-06T12:00:00.000Z');
  });

  test('remote pages run no script, and nothing is written into src/', () => {
    for (const path of ['sdk', 'sdk/hero']) {
      expect(open(path)('[onerror]')).toHaveLength(0);
      expect(all(open(path), 'script').join()).not.toContain('alert(');
    }
    expect(filesIn(join(site.root, 'src'))).toHaveLength(4);
  });

  test('under astro dev, a change in a mounted folder reaches its page, the sidebar and links to it', async () => {
    const dev = await site.dev();
    const rules = site.read('handbook/rules.md');
    expect(await dev.text('/docs/sdk/tabs/')).toContain('starlight-aside--tip');
    site.write({ 'handbook/rules.md': page('Laws', '> [!NOTE]\n> New.', 'slug: laws\n') });
    await expect.poll(() => dev.text('/docs/handbook/laws/')).toContain('starlight-aside--note');
    await expect.poll(() => dev.text('/docs/')).toContain('href="/docs/handbook/laws/#nowhere"');
    await expect.poll(() => dev.text('/docs/de/')).toContain('href="/docs/de/handbook/laws/#nowhere"');
    expect(all(load(await dev.text('/docs/start/')), '.top-level a')).toContain('Laws');
    await dev.stop();
    site.write({ 'handbook/rules.md': rules });
  });

  test('an outage builds the same site from the last result', async () => {
    const before = distOf(site.root);
    await server.close();
    rmSync(join(site.root, 'dist'), { recursive: true });
    expect(await site.build()).toMatch(/WARN.*127\.0\.0\.1/);
    expect(distOf(site.root)).toEqual(before);
  });
});
