import { dirname } from 'node:path';
import { documentsLoader } from '@loadstar/documents';
import { parseFragment } from 'parse5';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fillWith } from '../bench/content.ts';
import { corpus } from '../support/corpora.ts';
import { createSiteHost } from '../support/site-host.ts';

const LANGUAGES = ['en', 'es', 'ja'];

function elementsOf(node): { tag: string; id?: string; name?: string; href?: string }[] {
  const own = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
  return [{ ...own, tag: node.tagName }, ...(node.childNodes ?? []).flatMap(elementsOf)];
}

test('the anchor warnings and backlinks of opentelemetry are those that its finished pages give', async () => {
  vi.stubEnv('LOADSTAR_WARNINGS', 'all');
  onTestFinished(() => void vi.unstubAllEnvs());
  const site = createSiteHost({});
  fillWith('opentelemetry', dirname(corpus('opentelemetry')), site.root);
  const loaderOf = (base: string) =>
    documentsLoader({
      base,
      onBrokenLink: 'warn',
      route: ({ id }) => `/${base === 'en' ? '' : base}/${id.replace(/(^|\/)_index$/, '')}/`,
    });
  await site.sync(Object.fromEntries(LANGUAGES.map((name) => [name, loaderOf(name)])));

  const pages = LANGUAGES.flatMap((name) =>
    [...site.hosts[name].entries.values()].map(({ id, data, filePath, rendered }) => ({
      name,
      id,
      data,
      filePath,
      elements: elementsOf(parseFragment(rendered.html)),
    })),
  );
  const byUrl = new Map(pages.map((page) => [page.data.permalink, page]));
  const [broken, links] = [new Set<string>(), new Set<string>()];
  for (const page of pages) {
    for (const { href } of page.elements.filter(({ tag, href }) => tag === 'a' && href)) {
      const url = URL.parse(href, `https://example.com${page.data.permalink}`);
      const target = url?.host === 'example.com' && byUrl.get(url.pathname.replace(/\/?$/, '/'));
      if (!target) continue;
      if (target !== page) links.add(`${page.name}/${page.id} ${target.name}/${target.id}`);
      const anchor = decodeURIComponent(url.hash.slice(1));
      if (anchor && !target.elements.some(({ tag, id, name }) => id === anchor || (tag === 'a' && name === anchor)))
        broken.add(`${page.filePath} ${decodeURIComponent(href)}`);
    }
  }

  const warned = site.warnings().flatMap((line) => {
    const [, file, href] = /^\w+: (.*?):\d+: the link "(.*)" leads to no anchor/.exec(line) ?? [];
    return file ? `${file} ${href}` : [];
  });
  expect(broken.size).toBeGreaterThan(100);
  expect(warned.sort()).toEqual([...broken].sort());
  const backlinks = pages.flatMap(({ name, id }) => site.backlinks(name, id).map((from) => `${from} ${name}/${id}`));
  expect(backlinks.sort()).toEqual([...links].sort());
});
