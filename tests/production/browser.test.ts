// SCREENSHOTS=folder also saves each page, at a phone's and a desktop's width.
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { start } from '../support/process.ts';
import { checkout } from '../support/site.ts';

let started: Promise<{ browser; origin: string }>;
let playground: ReturnType<typeof start>;
afterAll(async () => {
  await playground?.stop();
  await (await started?.catch(() => undefined))?.browser.close();
});

async function open(context, options = {}) {
  const launching = started ? undefined : launchChromium(context);
  started ??= (async () => {
    playground = start(process.execPath, ['playground/start.ts', '--built', '--port=0'], checkout);
    return { browser: await launching, origin: (await playground.printed(/playground is at (\S+)\//))[1] };
  })();
  const { browser, origin } = await started;
  const page = await browser.newPage({ baseURL: origin, ...options });
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`));
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
  context.onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return page;
}

test.for([390, 1280])(
  'every page loads, fits %i pixels, shows its images, and runs no remote script',
  async (width, context) => {
    const page = await open(context, { viewport: { width, height: 800 } });
    const paths = new Set(['/']);
    for (const path of paths) {
      const response = await page.goto(path);
      const { links, ...state } = await page.evaluate(async () => ({
        links: [...document.links]
          .filter((link) => link.origin === location.origin && !link.pathname.endsWith('.xml'))
          .map((link) => link.pathname + link.search),
        overflows: document.documentElement.scrollWidth > innerWidth,
        alerts: document.querySelectorAll('[role=alert]').length,
        active:
          document.querySelectorAll('main script, main [onclick], main [href^="javascript"]').length +
          Number('breached' in window),
        brokenImages: (
          await Promise.allSettled(
            [...document.images].map((image) => Object.assign(image, { loading: 'eager' }).decode()),
          )
        ).filter(({ status }) => status === 'rejected').length,
      }));
      expect({ path, status: response.status(), ...state }).toEqual({
        path,
        status: 200,
        overflows: false,
        alerts: 0,
        active: 0,
        brokenImages: 0,
      });
      for (const link of links) paths.add(link);
      if (process.env.SCREENSHOTS)
        await page.screenshot({
          path: join(process.env.SCREENSHOTS, `${width}${path.replace(/\W+/g, '-')}.png`),
          fullPage: true,
        });
    }
    expect([...paths]).toEqual(
      expect.arrayContaining([
        '/docs/options/',
        '/live/github/',
        '/live/json/vega/',
        '/live/table/?stock=no',
        '/documents/tags/stars/',
        '/i18n/ar/places/lighthouse/',
      ]),
    );
    expect([...paths].join()).not.toContain('longitude');
    expect(playground.log()).not.toMatch(/\[(WARN|ERROR)\]/);
  },
);

test('the language switcher leads to translated URLs, and links stay in the locale', async (context) => {
  const page = await open(context);
  const direction = () => page.locator('main').evaluate((main) => getComputedStyle(main).direction);
  const follow = async (name, url) => {
    await page.getByRole('link', { name }).click();
    await page.waitForURL(url);
  };
  await page.goto('/i18n/en/places/harbour/');
  await follow('Deutsch', '/i18n/de/orte/hafen/');
  await follow('العربية', '/i18n/ar/places/harbour/');
  expect(await direction()).toBe('rtl');
  await follow('المنارة', '/i18n/ar/places/lighthouse/');
  expect([await direction(), await page.locator('link[rel=canonical]').getAttribute('href')]).toEqual([
    'ltr',
    '/i18n/en/places/lighthouse/',
  ]);
});

test.for([
  ['/documents/guides/find-north/', 'Follow the pointers', '#follow-the-pointers'],
  ['/documents/notes/knots/', 'A nautical mile', '#a-nautical-mile'],
  ['/asciidoc/sextant/', 'Correct the reading', '#_correct_the_reading'],
  ['/org/', 'Before leaving', '#before-leaving'],
])(
  'a heading link on %s works by keyboard, and leaves the name of its heading alone',
  async ([path, name, hash], context) => {
    const page = await open(context);
    await page.goto(path);
    expect(await page.getByRole('heading', { name, exact: true }).count()).toBe(1);
    for (let presses = 0; presses < 30 && (await page.locator('.heading-link:focus').count()) === 0; presses++)
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.waitForURL(path + hash);
    expect(await page.locator(':target').innerText()).toBe(name);
  },
);

test.for([
  ['light', undefined, 'rgb(255, 255, 255)', 'rgb(215, 58, 73)'],
  ['dark', undefined, 'rgb(36, 41, 46)', 'rgb(249, 117, 131)'],
  ['dark', 'light', 'rgb(255, 255, 255)', 'rgb(215, 58, 73)'],
  ['light', 'dim', 'rgb(34, 39, 46)', 'rgb(244, 112, 103)'],
])('code follows a %s system and the data-theme %s', async ([colorScheme, theme, background, keyword], context) => {
  const page = await open(context, { colorScheme });
  await page.goto('/asciidoc/sextant/');
  if (theme) await page.evaluate((name) => document.documentElement.setAttribute('data-theme', name), theme);
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, key) => getComputedStyle(element)[key], name);
  expect([await style('pre.shiki', 'backgroundColor'), await style('pre.shiki .line span', 'color')]).toEqual([
    background,
    keyword,
  ]);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `code-${colorScheme}-${theme}.png`), fullPage: true });
});

test('a live route follows its source, and a script that the source gains stays inert', async (context) => {
  const page = await open(context);
  await page.goto('/json/');
  const [record] = /http:\S+\/stars\/vega/.exec(await page.locator('main').innerText());
  const note = 'Edited <script>window.breached = true</script><b onmouseover="window.breached = true">now</b>';
  await fetch(record, {
    method: 'PATCH',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ note }),
  });
  await expect
    .poll(async () => (await page.goto('/live/json/vega/')) && page.locator('.prose').innerText(), {
      timeout: 20_000,
      interval: 500,
    })
    .toBe('Edited now');
  await page.locator('.prose b').hover();
  expect(await page.evaluate(() => 'breached' in window)).toBe(false);
});

test('<Prose> shows components with their styles, in live HTML and in AsciiDoc', async (context) => {
  const page = await open(context);
  await page.goto('/prose/');
  const borders = (scope) =>
    page.locator(`${scope} .callout`).evaluateAll((all) => all.map((one) => getComputedStyle(one).borderLeftColor));
  expect([await borders('#plain'), await borders('#cms'), await borders('#asciidoc')]).toEqual([
    [],
    ['rgb(220, 38, 38)'],
    ['rgb(220, 38, 38)', 'rgb(22, 163, 74)'],
  ]);
  expect(await page.locator('#cms .callout a[rel=external]').innerText()).toBe('the tables ↗');
  expect(await page.locator('#cms .compass').innerText()).toContain('Course 65°');
  expect(await page.locator('#cms .compass path').getAttribute('transform')).toBe('rotate(65)');
  await page.locator('#cms .compass').click();
  expect(await page.evaluate(() => 'breached' in window)).toBe(false);
  await page.locator('#cms').getByRole('link', { name: 'Vega', exact: true }).click();
  await page.waitForURL('/live/json/vega/');
});

// This comes last, since it puts warnings into the log that the first test wants empty.
test('a visitor switches a server off and keeps its last result, and sees the report of bad data', async (context) => {
  const page = await open(context);
  const readings = () => page.locator('.card').allInnerTexts();
  const choose = async (name) => {
    await page.getByRole('button', { name, exact: true }).click();
    await page.getByRole('button', { name, exact: true, pressed: true }).waitFor();
    await page.waitForLoadState();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `server-${name}.png`) });
  };
  await page.goto('/failures/');
  const last = await readings();
  expect(last).toHaveLength(3);

  await choose('Off');
  expect(await readings()).toEqual(last);
  await expect.poll(playground.log).toContain('last complete result');

  await choose('Sending bad data');
  expect(await page.getByRole('alert').innerText()).toMatch(/2 of 3 entries.*"brest" +metres.*"halifax" +harbour/s);

  await choose('On');
  expect(await readings()).toHaveLength(3);
  expect(await readings()).not.toEqual(last);
});
