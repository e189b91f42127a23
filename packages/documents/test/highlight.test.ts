import { shikiHighlighter } from '@loadstar/documents';
import { expect, test } from 'vitest';

test.each([
  ['markdown', '```ini\ninner = 1\n```', 'ini'],
  ['md', '---\ninner: 1\n---\nText', 'yaml'],
  ['markdown', '~~~sql\nselect 1\n~~~', 'sql'],
])('colours the code inside %s (%j) alike, whatever came before', async (language, code, inner) => {
  const { highlight } = await shikiHighlighter('nord');
  const first = await highlight(code, language);
  await highlight('', inner);
  expect(first).toBe(await highlight(code, language));
});
