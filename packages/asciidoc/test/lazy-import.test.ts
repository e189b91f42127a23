import { expect, test, vi } from 'vitest';
import { asciidoc } from '../src/format.ts';

const imported = vi.hoisted(() => vi.fn());
vi.mock('@asciidoctor/core', (original) => {
  imported();
  return original();
});

test('imports Asciidoctor only for a file whose fields are not known from the last build', async () => {
  const parser = await asciidoc().open({ site: undefined, root: new URL('.', import.meta.url) });
  const file = { path: 'a.adoc', text: '= On LocalDate' };
  const files = { read: async () => undefined };

  expect((await parser.parse({ ...file, known: { title: 'Known' } }, files)).data).toEqual({ title: 'Known' });
  expect(imported).not.toHaveBeenCalled();
  expect((await parser.parse(file, files)).data).toEqual({ title: 'On LocalDate' });
  expect(imported).toHaveBeenCalledOnce();
});
