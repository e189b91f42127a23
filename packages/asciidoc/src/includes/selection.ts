import { MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';

interface Selection {
  lines: string[];
  /** The line of the file on which the first of them stands. */
  firstLine: number;
  /** Tags that were asked for, and that the file lacks. */
  missingTags: string[];
}

/**
 * The part of a file that an include's `lines`, `tag` or `tags` asks for. Asciidoctor does this only for files
 * that it reads from the disk itself.
 */
export function select(text: string, attributes: Record<string, string | undefined>): Selection {
  const lines = text.replace(/\n$/, '').split('\n');
  const tags = attributes.tag ?? attributes.tags;
  const missingTags: string[] = [];
  let keep: boolean[] | undefined;
  if (attributes.lines) keep = byNumber(attributes.lines, lines);
  else if (tags) keep = byTag(tags, lines, missingTags);
  if (!keep) return { lines, firstLine: 1, missingTags };
  return { lines: lines.filter((_, index) => keep[index]), firstLine: keep.indexOf(true) + 1, missingTags };
}

function byNumber(ranges: string, lines: string[]): boolean[] {
  const bounds = ranges.split(/[;,]/).map((range) => {
    const [from, to = from] = range.split('..').map((bound) => Number.parseInt(bound, 10));
    return [from ?? 0, to !== undefined && to >= 0 ? to : Number.POSITIVE_INFINITY] as const;
  });
  const keep = lines.map(() => false);
  let end = 0;
  for (const [from, to] of bounds.filter(([from]) => from >= 0).sort(([a], [b]) => a - b)) {
    keep.fill(true, Math.max(from - 1, end), to);
    end = Math.max(end, to);
  }
  return keep;
}

const TAG_LINE = /\b(tag|end)::(\S{1,200}?)\[\](?=$|\s)/;

// `**` stands for every line, `*` for every tagged region, and `!` leaves out.
function byTag(list: string, lines: string[], missing: string[]): boolean[] {
  const names = list
    .split(/[;,]/)
    .map((name) => name.trim())
    .filter((name) => name && name !== '!');
  const wanted = new Map(names.map((name) => [name.replace(/^!/, ''), !name.startsWith('!')]));
  const [all, tagged] = [wanted.get('**'), wanted.get('*')];
  const isStarFirst = [...wanted.keys()][0] === '*';
  wanted.delete('**');
  wanted.delete('*');
  const [firstNamed] = wanted.values();

  // Whether to keep a line that is in no region, and a region that the list does not name.
  const outside = all ?? (tagged === undefined ? ![...wanted.values()].includes(true) : isStarFirst && !tagged);
  const unnamed = tagged ?? (all === false && firstNamed === false ? true : undefined);
  const open: { name: string; keep: boolean }[] = [];
  const seen = new Set<string>();

  const keep = lines.map((line) => {
    const [, edge, name = ''] = TAG_LINE.exec(line) ?? [];
    const parent = open.at(-1);
    if (!edge) return parent?.keep ?? outside;
    if (edge === 'end') {
      const index = open.findLastIndex((region) => region.name === name);
      if (index !== -1) open.splice(index, 1);
    } else {
      seen.add(name);
      const choice = wanted.get(name) ?? (unnamed === undefined ? undefined : unnamed && parent?.keep !== false);
      if (choice !== undefined) open.push({ name, keep: choice });
      if (open.length > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
    }
    return false;
  });
  missing.push(...[...wanted].filter(([name, isWanted]) => isWanted && !seen.has(name)).map(([name]) => name));
  return keep;
}
