import { expect, test } from 'vitest';
import { type FallbackPage, withLinksInLocale } from '../src/fallback-links.ts';
import { loadstar } from '../src/integration.ts';

const ROUTES = ['', 'own', 'guide', 'über', '404', 'fr/guide', 'en', 'en/guide'];
const GERMAN: FallbackPage = {
  base: '/',
  locale: 'de',
  defaultLocale: '',
  locales: ['de', 'fr'],
  id: 'own',
  hasPage: (route) => ROUTES.includes(route),
};

test.each([
  ['/guide/?a=1#b', '/de/guide/?a=1#b', {}],
  ['/', '/de/', {}],
  ['/%C3%BCber', '/de/%C3%BCber', {}],
  ['/guide.html', '/de/guide.html', {}],
  ['/index.html', '/de.html', {}],
  ['/docs/guide/', '/docs/de/guide/', { base: '/docs/' }],
  ['/docs', '/docs/de', { base: '/docs' }],
  ['/en/guide/', '/de/guide/', { defaultLocale: 'en' }],
  ['/en.html', '/de.html', { defaultLocale: 'en' }],
  ['/en', '/', { defaultLocale: 'en', locale: '' }],
])('on a fallback page, %s becomes %s with %j', (href, expected, settings) => {
  const html = withLinksInLocale(`<main><a class="a" href="${href}">A</a></main>`, { ...GERMAN, ...settings });
  expect(html).toBe(`<main><a class="a" href="${expected}">A</a></main>`);
});

test.each([
  ...[
    '/blog/',
    '/own/',
    '/fr/guide/',
    '/404/',
    '/%',
    '#a',
    '',
    '../guide/',
    '//guide',
    'https://example.com/guide/',
  ].map((href) => [`<main><a href="${href}">A</a></main>`, {}] as const),
  ['<main><a href="/guide/">Outside the base</a></main>', { base: '/docs' }],
  ['<main><a href="/guide/">Of the root locale</a></main>', { defaultLocale: 'en' }],
  ['<main><a href="/guide/" hreflang="en">In English</a></main>', {}],
  ['<nav><a href="/guide/">A</a></nav><main><script>"<a href=/guide/>"</script></main>', {}],
])('%s stays as it is with %j', (html, settings) => {
  expect(withLinksInLocale(html, { ...GERMAN, ...settings })).toBe(html);
});

test('a link that is not closed is changed once', () => {
  const html = '<!doctype html><body><main><p><a href="/guide/">A<p>B</main>';
  expect(withLinksInLocale(html, GERMAN)).toBe(html.replace('/guide/', '/de/guide/'));
});

test('the option is an error on a site without Starlight', () => {
  const done = loadstar({ localizeFallbackLinks: true }).hooks['astro:config:done'];
  expect(() => done?.({ config: { integrations: [] } } as never)).toThrow('needs Starlight');
});
