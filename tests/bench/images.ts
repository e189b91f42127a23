import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { listen } from '../servers/listen.ts';
import { png } from '../support/images.ts';
import { createSite } from '../support/site.ts';
import { megabytes, ratio, row, sampleOf, seconds, sideBySide, timed } from './measure.ts';

const IMAGES = 300;
const LATENCY_MS = 50;

const config = `import { mkdirSync, writeFileSync } from 'node:fs';
import { defineCollection } from 'astro:content';
import { jsonLoader } from 'loadstar/json';
${timed}
const url = process.env.LIST;
const ours = jsonLoader({ url, content: { html: 'body' }, downloadImages: true });
// The least that does the job: six requests in flight, and each reply written to a file.
const loop = { name: 'loop', async load({ store }) {
  const posts = await (await fetch(url)).json();
  const queue = posts.flatMap(({ images }) => images).entries();
  mkdirSync('cache/loop', { recursive: true });
  await Promise.all(Array.from({ length: 6 }, async () => {
    for (const [index, image] of queue)
      writeFileSync('cache/loop/' + index + '.png', await (await fetch(new URL(image, url))).bytes());
  }));
  for (const { id, body } of posts) store.set({ id, data: {}, rendered: { html: body } });
} };
export const collections = { posts: defineCollection({ loader: timed(process.env.LOOP ? loop : ours) }) };`;

/** Posts with three images each. `/small/300` lists 300 images of 50 kB, which come late, and `/large/30` 30 of 2 MB. */
async function imageServer() {
  const padding = { small: randomBytes(50_000), large: randomBytes(2_000_000) };
  return listen((request, response) => {
    const [, size, name] = request.url.split('/');
    const number = Number.parseInt(name, 10);
    if (!name.endsWith('.png')) {
      const posts = Array.from({ length: number / 3 }, (_, post) => {
        const images = [1, 2, 3].map((index) => `${post * 3 + index}.png`);
        return { id: `post-${post}`, images, body: images.map((src) => `<p>Text</p><img src="${src}">`).join('') };
      });
      return response.end(JSON.stringify(posts));
    }
    const etag = `"${name}"`;
    const reply = () => {
      if (request.headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end();
      // Bytes after its end leave a PNG valid. Its width makes each one different.
      response.writeHead(200, { etag }).write(png(number));
      response.end(padding[size]);
    };
    setTimeout(reply, size === 'small' ? LATENCY_MS : 0);
  });
}

export default async function () {
  const server = await imageServer();
  const site = createSite({ 'src/content.config.ts': config });
  const imagesWith = (wanted: number) =>
    server.requests.filter(({ url, status }) => url.endsWith('.png') && status === wanted).length;
  const load = (list: string, env = {}) => {
    server.take();
    return sampleOf(site.astro('sync', { LIST: `${server.url}/${list}`, EXIT: '1', ...env }));
  };
  const cold = (size: string, count: number, env?) => async () => {
    rmSync(join(site.root, 'cache'), { recursive: true, force: true });
    const sample = await load(`${size}/${count}`, env);
    assert.deepEqual([sample.entries, imagesWith(200)], [count / 3, count]);
    return sample;
  };

  try {
    const { loop, ours } = await sideBySide({
      loop: cold('small', IMAGES, { LOOP: '1' }),
      ours: cold('small', IMAGES),
    });
    const work = `${IMAGES} images at ${LATENCY_MS} ms`;
    row(`${work}: times a loop with six in flight`, ratio(ours, loop), { atMost: 1.2 }, seconds(ours, loop));

    const warm = await load(`small/${IMAGES}`);
    assert.equal(imagesWith(200) + imagesWith(304), IMAGES);
    row(`${work}, unchanged: bodies sent again`, imagesWith(200), { atMost: 0 }, seconds(warm));

    const { few, many } = await sideBySide({ few: cold('large', 30), many: cold('large', IMAGES) });
    const measured = ratio(many, few, 'megabytes');
    row(`${IMAGES} images of 2 MB: times the peak memory of 30`, measured, { atMost: 1.5 }, megabytes(many, few));
  } finally {
    await Promise.all([site.remove(), server.close()]);
  }
}
