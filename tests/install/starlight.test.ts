import { tmpdir } from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { starlightFiles } from '../support/starlight-site.ts';
import { testSite } from '../support/test-site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const tarballs = await pack(scratch.root);

test('from a tarball, a Starlight site mounts AsciiDoc, and keeps a fallback page in its locale', async () => {
  const site = testSite({ 'package.json': '{ "type": "module", "private": true }' }, tmpdir());
  await npmInstall(site.root, 'astro@7', '@astrojs/starlight@0.43', tarballs.loadstar);
  site.write(
    starlightFiles({
      imports: "import { asciidoc } from 'loadstar/asciidoc';",
      loader: "starlightLoader({ formats: [asciidoc()], mount: { handbook: { base: 'handbook' } } })",
      starlight: "locales: { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch' } }",
      integration: '{ localizeFallbackLinks: true }',
      files: {
        'src/content/docs/index.mdx': '---\ntitle: Home\n---\n\n[Our rules](../../../handbook/rules.adoc)\n',
        'handbook/rules.adoc': '= Rules\n\nTIP: Be kind.\n\n[source,js]\n----\nbe(kind);\n----\n',
      },
    }),
  );
  await site.build();

  expect(site.read('dist/index.html')).toContain('<a href="/handbook/rules/">Our rules</a>');
  expect(site.read('dist/de/index.html')).toContain('<a href="/de/handbook/rules/">Our rules</a>');
  const rules = site.read('dist/handbook/rules/index.html');
  expect(rules).toContain('starlight-aside--tip');
  expect(rules).toContain('class="expressive-code"');
});
