import { MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';
import type { Heading } from '../outline.ts';
import type { Settings } from '../settings/settings.ts';

/** Lines that are not exported, counted from 1. `to` is the first line after them. */
interface HiddenLines {
  from: number;
  to: number;
  /** A definition in them is still published where visible text refers to it. */
  keepsFootnotes: boolean;
}

/** What is true of a heading, by its own line or by one above it. */
interface Subtree {
  heading: Heading;
  parent: Subtree | undefined;
  depth: number;
  isComment: boolean;
  isExcluded: boolean;
  isArchived: boolean;
  isSelected: boolean;
  leadsToSelected: boolean;
}

/** The subtrees that Emacs would not export. */
export function hiddenLines(headings: Heading[], settings: Settings): HiddenLines[] {
  const subtrees = subtreesOf(headings, settings);
  const isSelective = subtrees.some(({ isSelected }) => isSelected) && !has(settings.fileTags, settings.selectTags);
  const isFileExcluded = has(settings.fileTags, settings.excludeTags);
  const dropsArchivedHeadings = settings.options.get('arch') === 'nil';

  const hidden: HiddenLines[] = isSelective ? [{ from: 1, to: headings[0]?.line ?? 1, keepsFootnotes: true }] : [];
  subtrees.forEach(({ heading, parent, isComment, isExcluded, isArchived, isSelected, leadsToSelected }, index) => {
    const isHidden =
      isFileExcluded ||
      isComment ||
      isExcluded ||
      (dropsArchivedHeadings ? isArchived : parent?.isArchived) ||
      (isSelective && !isSelected && !leadsToSelected);
    const to = headings[index + 1]?.line ?? Infinity;
    if (isHidden || isArchived)
      hidden.push({ from: heading.line + (isHidden ? 0 : 1), to, keepsFootnotes: !isComment });
  });
  return hidden;
}

function has(tags: string[], wanted: Set<string>): boolean {
  return tags.some((tag) => wanted.has(tag));
}

function subtreesOf(headings: Heading[], settings: Settings): Subtree[] {
  const subtrees: Subtree[] = [];
  for (const heading of headings) {
    const { level, words, tags } = heading;
    let parent = subtrees.at(-1);
    while (parent && parent.heading.level >= level) parent = parent.parent;
    const depth = (parent?.depth ?? 0) + 1;
    if (depth > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
    const todo = settings.todoKeywords.has(words[0] ?? '') ? words[0] : undefined;
    const firstWord = words.slice(todo ? 1 : 0).find((word) => !word.startsWith('[#') || !word.endsWith(']'));
    subtrees.push({
      heading,
      parent,
      depth,
      isComment: parent?.isComment || firstWord === 'COMMENT',
      isExcluded:
        parent?.isExcluded || hasExcludedTag(tags, settings) || (todo !== undefined && !settings.exportsTask(todo)),
      isArchived: parent?.isArchived || (settings.options.get('arch') !== 't' && tags.includes('ARCHIVE')),
      isSelected: parent?.isSelected || has(tags, settings.selectTags),
      leadsToSelected: false,
    });
  }
  for (const { parent, isSelected, leadsToSelected } of [...subtrees].reverse())
    if (parent && (isSelected || leadsToSelected)) parent.leadsToSelected = true;
  return subtrees;
}

function hasExcludedTag(tags: string[], { excludeTags, selectTags, isIncomplete }: Settings): boolean {
  return has(tags, excludeTags) || (isIncomplete && tags.some((tag) => !selectTags.has(tag)));
}
