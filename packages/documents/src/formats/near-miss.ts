import { readBoolean } from '@loadstar/core/internal';

/** Fields that were meant as front matter, and would be shown as text. */
interface NearMiss {
  /** Where it starts, in lines below the start of the text. */
  linesAbove: number;
  /** Reads on from "it". */
  reason: string;
  hasDraft: boolean;
}

// Front matter is short, and stands near the top.
const LINES_SEARCHED = 250;

/** A heading, a comment of another language, or an import of MDX. */
const PREAMBLE = /^(#|\/\/|%|import\s)/;
/** Of any length, spaced out, escaped or made into dashes by an editor, or next to an invisible character. */
const FENCE = /^[\s\p{Cf}\\]*([-+=;][-+=;\s\\]*[-+=;]|-*[–—−][-–—−]*)(ya?ml|toml|json)?[\s\p{Cf}]*$/u;
const CODE_FENCE = /^\s*(```|~~~)/;
const FIELD = /^(\s*)["']?(\p{L}[\p{L}\d_-]*)["']?\s*(?::(?=\s|$)|=)(.*)/u;
const CODE_INDENT = /^( {4}|\t)/;

const isBlank = (line: string): boolean => line.trim() === '';
// The first test keeps the second quick.
const isFence = (line: string): boolean => line.length < 200 && FENCE.test(line);

/** Whether a line is `name: value` or `name = value`. Other words with a capital may start a sentence. */
export function isField(line: string): boolean {
  const [, , name] = FIELD.exec(line) ?? [];
  return name !== undefined && (!/^\p{Lu}/u.test(name) || /^(title|draft)$/i.test(name));
}

/** Looks at the start of a text in which no front matter was found. */
export function findNearMiss(text: string): NearMiss | undefined {
  const lines = text.split('\n', LINES_SEARCHED);
  const linesAbove = lines.findIndex((line) => !isBlank(line) && !PREAMBLE.test(line));
  const [first, ...below] = linesAbove === -1 ? [] : lines.slice(linesAbove);
  if (first === undefined) return undefined;
  const isAtTop = lines.slice(0, linesAbove).every(isBlank);
  const reason = isAtTop ? 'is not between lines of just --- or +++' : 'is not at the top';

  if (!isFence(first)) {
    const hasDraft = isAtTop && !CODE_INDENT.test(first) && setsDraft(blockAt([first, ...below]).lines);
    return hasDraft ? { linesAbove, reason, hasDraft } : undefined;
  }
  // An example of front matter, in a block of code.
  if (!isAtTop && CODE_INDENT.test(first)) return undefined;
  const block = blockAt(below);
  const hasDraft = setsDraft(block.lines);
  return hasDraft || (block.isClosed && isField(below[0] ?? '')) ? { linesAbove, reason, hasDraft } : undefined;
}

/** The lines up to the next fence, or up to a block of code. */
function blockAt(lines: string[]): { lines: string[]; isClosed: boolean } {
  const end = lines.findIndex((line) => isFence(line) || line === '...' || CODE_FENCE.test(line));
  if (end === -1) return { lines, isClosed: false };
  return { lines: lines.slice(0, end), isClosed: !CODE_FENCE.test(lines[end] ?? '') };
}

/** Whether the lines start with fields, and one of these is `draft`. */
function setsDraft(lines: string[]): boolean {
  let topIndent: string | undefined;
  for (const line of lines) {
    if (isBlank(line) || line.trimStart().startsWith('#')) continue;
    const [, indent, name, value = ''] = FIELD.exec(line) ?? [];
    // Unless it continues a value, this is prose.
    if (name === undefined && (topIndent === undefined || /^\p{L}/u.test(line))) return false;
    topIndent ??= indent;
    const [, word = ''] = /^\s*["']?(\w+)["']?,?\s*(#|$)/.exec(value) ?? [];
    const isBoolean = word === '1' || readBoolean(word) !== undefined;
    if (name?.toLowerCase() === 'draft' && indent === topIndent && isBoolean) return true;
  }
  return false;
}
