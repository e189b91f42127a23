import { fencesIn } from '@loadstar/core/internal';
import { quotesIn } from '@loadstar/core/internal/node';
import type { Edit } from '@loadstar/documents/internal';

/** Starlight has four kinds of aside for GitHub's five kinds of alert. */
const ASIDES: Record<string, string> = {
  note: 'note',
  tip: 'tip',
  important: 'note',
  warning: 'caution',
  caution: 'danger',
};

const FIRST_LINE = /^( *)>[ \t]*\[!(\w+)\][ \t]*$/;

/** The edits that turn each `> [!NOTE]` and its kin into an aside. */
export async function alertEdits(body: string): Promise<Edit[]> {
  if (!body.includes('[!')) return [];
  const lines = body.split('\n');
  const offsets = offsetsOf(lines);
  const edit = (line: number, length: number, text: string): Edit => {
    const start = offsets[line] as number;
    return { start, end: start + length, text };
  };

  return (await quotesIn(body)).flatMap(({ start, end }) => {
    const [first = '', ...rest] = lines.slice(start, end);
    const [, indent = '', kind = ''] = FIRST_LINE.exec(first) ?? [];
    // On GitHub too, a marker with nothing after it is an ordinary quote.
    if (!Object.hasOwn(ASIDES, kind.toLowerCase()) || !/[^>\s]/.test(rest.join(''))) return [];
    const longest = (rest.join('\n').match(/:+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
    const fence = indent + ':'.repeat(longest + 1);
    const last = (offsets[end] as number) - 1;
    return [
      edit(start, first.length, fence + ASIDES[kind.toLowerCase()]),
      ...rest.flatMap((line, index) => {
        const [marker] = /^ *> ?/.exec(line) ?? [];
        return marker ? edit(start + 1 + index, marker.length, indent) : [];
      }),
      { start: last, end: last, text: `\n\n${fence}` },
    ];
  });
}

/** The edits that write the language of each code block in lower case. GitHub takes `JSON`, and Shiki only `json`. */
export async function languageEdits(body: string): Promise<Edit[]> {
  if (!body.includes('```') && !body.includes('~~~')) return [];
  const lines = body.split('\n');
  const offsets = offsetsOf(lines);
  return (await fencesIn(body)).flatMap(({ line, info }) => {
    const [language = ''] = /^[\w#+-]+(?=\s|$)/.exec(info) ?? [];
    const column = lines[line]?.lastIndexOf(info) ?? -1;
    if (column < 0 || language === language.toLowerCase()) return [];
    const start = (offsets[line] as number) + column;
    return { start, end: start + language.length, text: language.toLowerCase() };
  });
}

/** Where each line starts, and where one after the last would. */
function offsetsOf(lines: string[]): number[] {
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) as number) + line.length + 1);
  return offsets;
}
