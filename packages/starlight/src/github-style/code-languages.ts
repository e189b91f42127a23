import { fencesIn } from '@loadstar/core/internal';
import type { Edit } from '@loadstar/documents/internal';

/** The edits that write the language of each code block in lower case. GitHub takes `JSON`, and Shiki only `json`. */
export async function languageEdits(body: string): Promise<Edit[]> {
  if (!body.includes('```') && !body.includes('~~~')) return [];
  const lines = body.split('\n');
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) as number) + line.length + 1);
  return (await fencesIn(body)).flatMap(({ line, info }) => {
    const [language = ''] = /^[\w#+-]+(?=\s|$)/.exec(info) ?? [];
    const column = lines[line]?.lastIndexOf(info) ?? -1;
    if (column < 0 || language === language.toLowerCase()) return [];
    const start = (offsets[line] as number) + column;
    return { start, end: start + language.length, text: language.toLowerCase() };
  });
}
