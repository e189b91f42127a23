import { asciidoc } from '@loadstar/asciidoc';
import { org } from '@loadstar/org';
import { describe, expect, test } from 'vitest';
import { png } from '../../../tests/support/images.ts';
import { starlightHost } from '../../../tests/support/starlight-host.ts';
import { applyEdits } from '../../documents/src/internal.ts';
import { alertEdits, languageEdits } from '../src/github-style/edits.ts';
import { starlightLoader } from '../src/index.ts';
import { hrefsIn, loadMounted, page } from './docs-site.ts';

describe('the first heading is the title', () => {
  test.each([
    ['# The `<a>` & *its* [use](https://example.com)\n\nText', 'The <a> & its use', 'the-a--its-use'],
    ['Under\nlined\n===\n\nText', 'Under lined', 'underlined'],
    ['[Back](https://example.com)\n\n## Options\n\nText', 'Options', 'options'],
    ['```sh\n# comment\n```\n\n<!-- # no -->\n\n> # Quoted\n\n# Real\n\nText', 'Real', 'real'],
    ['<div align="center">\n<h1>Got<br>HTTP</h1>\n</div>\n\nText', 'Got HTTP', 'gothttp'],
    ['# Old <a name="before"></a>\n\nText', 'Old', 'before'],
    ['# 日本語 😀\n\nText', '日本語 😀', '日本語-'],
  ])('of %j', async (text, title, id) => {
    const host = await loadMounted({ 'a.md': text });
    expect(host.data('sdk/a').title).toBe(title);
    expect(host.html('sdk/a')).toContain(`<span id="${id}"></span>`);
    expect(host.html('sdk/a')).toContain('<p>Text</p>');
    expect(host.html('sdk/a').replace(/<blockquote>.*<\/blockquote>/s, '')).not.toMatch(/<h\d/);
  });

  test('its logo and its badges stay', async () => {
    const text = '# ![Got](./a.png) [![CI](https://example.com/ci.svg)](https://example.com/ci)';
    const host = await loadMounted({ 'a.md': text, 'a.png': png(3) });
    expect(host.data('sdk/a').title).toBe('Got');
    expect(host.html('sdk/a')).toMatch(/<p><img __ASTRO_IMAGE_.*<a href="https:\/\/example.com\/ci"><img/);
  });

  test('its anchor is a block if it stands between two others', async () => {
    const host = await loadMounted({ 'a.md': 'Before\n\n# Name\n\nAfter' });
    expect(host.html('sdk/a')).toMatch(/<p>Before<\/p>\s*<div><span id="name"><\/span><\/div>\s*<p>After/);
  });

  test('unless the front matter has one', async () => {
    const host = await loadMounted({ 'a.md': page('Given', '# Heading') });
    expect(host.data('sdk/a').title).toBe('Given');
    expect(host.html('sdk/a')).toContain('Heading</h1>');
  });

  test('with no heading, the name of the file or of its folder serves', async () => {
    const host = await loadMounted({ 'getting-started.md': 'Text', 'how_to/README.md': '', 'README.md': '#' });
    expect(host.ids().map((id) => host.data(id).title)).toEqual(['Sdk', 'Getting started', 'How to']);
  });
});

describe('in AsciiDoc and Org with no title', () => {
  const loader = () => starlightLoader({ formats: [asciidoc(), org()], mount: { sdk: { base: 'sdk' } } });

  test.each([
    ['sdk/README.org', '* The *SDK* :tag:\nText\n** Next', 'sdk', 'The SDK', 'the-sdk'],
    ['sdk/a.adoc', ':sectnums:\n\n== A <b> & c\n\nText\n\n=== Next', 'sdk/a', 'A <b> & c', '_a_b_c'],
    ['src/content/docs/README.adoc', '[#own]\n== Local\n\nText\n\n== Next', 'index', 'Local', 'own'],
  ])('the first heading of %s is its title, cold and warm', async (path, text, id, title, anchor) => {
    const host = starlightHost({ 'sdk/other.md': '', [path]: text });
    for (const state of ['cold', 'warm']) {
      await host.load(loader());
      expect(host.data(id).title, state).toBe(title);
      expect(Object.keys(host.data(id)).join(), state).not.toContain('loadstar');
      expect(host.html(id), state).toContain(`<span id="${anchor}"></span>`);
      expect(host.html(id).match(/<h\d.*?<\/h\d>/gs), state).toEqual([expect.stringContaining('Next')]);
    }
    expect(host.renders).toBe(0);
  });

  test('a link finds that heading and its words, and a dead link is reported once', async () => {
    const host = await starlightHost({
      'sdk/a.adoc': '== First\n\nxref:gone.adoc[Gone]',
      'sdk/b.adoc': '= B\n\nxref:a.adoc[] xref:a.adoc#_first[There]',
    }).load(loader());
    expect(hrefsIn(host.html('sdk/b'))).toEqual(['/sdk/a/', '/sdk/a/#_first']);
    expect(host.html('sdk/b')).toContain('>First</a>');
    expect(host.warnings).toEqual([expect.stringContaining('gone.adoc')]);
  });

  test('the title follows an included file', async () => {
    const host = starlightHost({ 'sdk/a.adoc': 'Text\n\ninclude::_part.adoc[]', 'sdk/_part.adoc': '== Old' });
    expect((await host.load(loader())).data('sdk/a').title).toBe('Old');
    host.write({ 'sdk/_part.adoc': '== Newer' });
    expect((await host.load(loader())).data('sdk/a').title).toBe('Newer');
  });

  test("a title of the file's own wins, and with no heading its name serves", async () => {
    const host = await starlightHost({ 'sdk/a.org': '#+TITLE: Given\n* Kept', 'sdk/no-heading.adoc': 'Text' }).load(
      loader(),
    );
    expect(host.ids().map((id) => host.data(id).title)).toEqual(['Given', 'No heading']);
    expect(host.html('sdk/a')).toMatch(/<h2.*Kept/s);
  });
});

describe('the language of a code block', () => {
  test.each([
    ['```JSON title="A"\nJSON\n```', '```json title="A"\nJSON\n```'],
    ['- C\r\n\r\n  > ~~~ C++\r\n  > ~~~', '- C\r\n\r\n  > ~~~ c++\r\n  > ~~~'],
    ['````md\n```JSON\n```\n````', '````md\n```JSON\n```\n````'],
    ['```title="A"\n```', '```title="A"\n```'],
  ])('in %j is read in any case', async (text, expected) => {
    expect(applyEdits(text, await languageEdits(text))).toBe(expected);
  });

  test('stays as it is in a page that was written for a site', async () => {
    const code = '> [!NOTE]\n> ```JSON\n> 1\n> ```';
    const host = await loadMounted({ 'a.md': code, 'b.md': page('B', code) });
    expect(['sdk/a', 'sdk/b'].map((id) => /json/i.exec(host.html(id))?.[0])).toEqual(['json', 'JSON']);
  });
});

describe('alerts', () => {
  const converted = async (text: string) => applyEdits(text, await alertEdits(text));

  test.each([
    ['> [!NOTE]\n> One\n>\n> Two\n\nAfter', ':::note\nOne\n\nTwo\n\n:::\n\nAfter'],
    ['> [!tip]  \n>One\nlazy', ':::tip\nOne\nlazy\n\n:::'],
    ['Before\n> [!IMPORTANT]\n> > Quoted\n# After', 'Before\n:::note\n> Quoted\n\n:::\n# After'],
    ['> [!WARNING]\n> ```\n> :::\n> ```', '::::caution\n```\n:::\n```\n\n::::'],
    ['1. Step\n\n   > [!CAUTION]\n   > Hot', '1. Step\n\n   :::danger\n   Hot\n\n   :::'],
  ])('%j becomes an aside', async (text, aside) => {
    expect(await converted(text)).toBe(aside);
  });

  test.each([
    '```md\n> [!NOTE]\n> Code\n```',
    '    > [!NOTE]\n    > Code',
    '> [!NOTE] On one line\n> Text',
    '> [!constructor]\n> Text',
    '> Text\n> [!NOTE]\n> Text',
    '> [!NOTE]',
    '> > [!NOTE]\n> > Text',
  ])('%j stays, as on GitHub', async (text) => {
    expect(await converted(text)).toBe(text);
  });
});
