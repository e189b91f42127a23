import { expect, test } from 'vitest';
import { starlightHost } from '../../../tests/support/starlight-host.ts';
import { starlightLoader } from '../src/index.ts';
import { hrefsIn, page } from './docs-site.ts';

test('links and anchors work between the docs folder and a mounted one, also to a title that was a heading', async () => {
  const host = await starlightHost({
    'src/content/docs/guide.md': page(
      'Guide',
      '## Steps\n\n[1](../../../sdk/a.md#client) [2](/sdk/a/#usag) [3](#_top)',
    ),
    'sdk/a.md': '# Client\n\n## Usage\n\n[back](../src/content/docs/guide.md#steps)',
  }).load(starlightLoader({ mount: { sdk: { base: 'sdk' } } }));
  expect(hrefsIn(host.html('guide'))).toEqual(['/sdk/a/#client', '/sdk/a/#usag', '#_top']);
  expect(hrefsIn(host.html('sdk/a'))).toEqual(['/guide/#steps']);
  expect(host.warnings).toEqual([
    expect.stringContaining('the link "/sdk/a/#usag" leads to no anchor in /sdk/a/ (did you mean "#usage"?)'),
  ]);
});
