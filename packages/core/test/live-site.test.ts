import { expect, onTestFinished, test, vi } from 'vitest';
import { stoppedClock } from '../../../tests/support/clock.ts';
import { sharedWithSite } from '../src/astro/live-site.ts';
import { defineSource, toLiveLoader } from '../src/live.ts';

/** Returns a function that gives the HTML of an outsider's Markdown, on a site that has these parts. */
function pageOf(markdown: string, parts) {
  sharedWithSite().site = { config: { base: '/', trailingSlash: 'ignore' }, ...parts };
  onTestFinished(() => void delete sharedWithSite().site);
  const load = () => [{ id: 'a', data: {}, content: { markdown } }];
  const loader = toLiveLoader(defineSource({ name: 'cms', load }));
  return async () => (await loader.loadEntry({ filter: { id: 'a' } })).rendered.html;
}

const withImages = (inferRemoteSize) => ({
  isImageAllowed: () => true,
  assets: async () => ({
    inferRemoteSize,
    getImage: async ({ src }) => ({ src: '/optimised', attributes: { width: src.width }, srcSet: { values: [] } }),
  }),
});
const SIZE = { width: 7, height: 5, format: 'png' };

test('a missing image is asked for again after a minute, and its signature stays out of the log', async () => {
  const { pass, warn } = stoppedClock();
  const url = 'https://images.test/late.png?sig=hidden';
  const measure = vi
    .fn()
    .mockRejectedValueOnce(new Error(`No ${url}`))
    .mockResolvedValue(SIZE);
  const get = pageOf(`![A](${url})`, withImages(measure));
  expect([await get(), await get()]).toEqual(Array(2).fill(`<p><img src="${url}" alt="A"></p>`));
  expect(warn.mock.calls).toEqual([['[loadstar] The image https://images.test/late.png is not optimised: No it']]);
  pass(61);
  expect(await get()).toBe('<p><img width="7" src="/optimised"></p>');
  pass(3600);
  await get();
  expect(measure).toHaveBeenCalledTimes(2);
});

test('a plugin that fails leaves the page plain, and is tried again after a minute', async () => {
  const { pass, warn } = stoppedClock();
  const pipeline = vi.fn().mockRejectedValueOnce(new Error('git: not found')).mockResolvedValue({ html: '<p>Own</p>' });
  const get = pageOf('*Plain*<script>run()</script>', { markdown: async () => ({ pipeline }) });
  expect([await get(), await get()]).toEqual(Array(2).fill('<p><em>Plain</em></p>'));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('git: not found')]]);
  pass(61);
  expect(await get()).toBe('<p>Own</p>');
});

test('a host that never answers does not hold the page', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const measure = () => {
    setImmediate(() => vi.advanceTimersByTime(3000));
    return new Promise(() => {});
  };
  const get = pageOf('![A](https://images.test/slow.png)', withImages(measure));
  expect(await get()).toBe('<p><img src="https://images.test/slow.png" alt="A"></p>');
});

test('one entry causes at most 200 requests for images', async () => {
  const measure = vi.fn().mockResolvedValue(SIZE);
  const images = Array.from({ length: 300 }, (_, index) => `![](https://images.test/${index}.png)`);
  expect((await pageOf(images.join(' '), withImages(measure))()).match(/<img /g)).toHaveLength(300);
  expect(measure).toHaveBeenCalledTimes(200);
});

test("an outsider's SVG is not served from the site's origin", async () => {
  const get = pageOf(
    '![A](https://images.test/a.svg)',
    withImages(async () => ({ ...SIZE, format: 'svg' })),
  );
  expect(await get()).toBe('<p><img src="https://images.test/a.svg" alt="A"></p>');
});

test("if the site's pipeline does not load, the page is plain, with one line in the log", async () => {
  const { warn } = stoppedClock();
  const get = pageOf('*a*', { markdown: () => Promise.reject(new Error('Cannot find remark-toc')) });
  expect([await get(), await get()]).toEqual(['<p><em>a</em></p>', '<p><em>a</em></p>']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Cannot find remark-toc')]]);
});
