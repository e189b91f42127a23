import { tagsIn } from '../keywords.ts';
import type { Keyword } from '../outline.ts';

/** What a file's keywords say about its export. */
export interface Settings {
  /** The items of `#+OPTIONS`, such as `^` and `tasks`. */
  options: Map<string, string>;
  todoKeywords: Set<string>;
  doneKeywords: Set<string>;
  /** By the option `tasks`. */
  exportsTask(keyword: string): boolean;
  /** By the option `d`. */
  exportsDrawer(name: string): boolean;
  excludeTags: Set<string>;
  selectTags: Set<string>;
  fileTags: string[];
  /** Whether a setup file is missing, so that any tag may be one that it excludes. */
  isIncomplete: boolean;
  /** From `#+LINK`. */
  abbreviations: Map<string, string>;
  /** From `#+PROPERTY`, by lower-case name. */
  properties: [name: string, value: string][];
  /** From `#+MACRO`, by lower-case name. As in Emacs, the first definition counts. */
  macros: Map<string, string>;
  /** The values of each keyword, for macros to quote. */
  keywords: Map<string, string[]>;
}

export function settingsOf(lines: Keyword[], isIncomplete: boolean): Settings {
  const keywords = new Map<string, string[]>();
  for (const { key, value } of lines) {
    if (!keywords.has(key)) keywords.set(key, []);
    keywords.get(key)?.push(value);
  }
  const all = (...keys: string[]): string[] => keys.flatMap((key) => keywords.get(key) ?? []);
  const pairs = (key: string): [string, string][] =>
    all(key).map((value) => [value.split(/\s/)[0] ?? '', value.replace(/^\S+\s*/, '')]);
  const lowerCasePairs = (key: string): [string, string][] =>
    pairs(key).map(([name, value]) => [name.toLowerCase(), value]);

  const sequences = all('todo', 'seq_todo', 'typ_todo').map((value) =>
    value
      .replace(/\([^()]*\)/g, '')
      .split(/\s+/)
      .filter(Boolean),
  );
  if (sequences.length === 0) sequences.push(['TODO', 'DONE']);
  const doneKeywords = new Set(
    sequences.flatMap((words) => words.slice(words.includes('|') ? words.indexOf('|') + 1 : -1)),
  );
  const options = optionsIn(all('options').join(' '));
  const tasks = options.get('tasks') ?? 't';
  const select = all('select_tags').flatMap(tagsIn);
  const groups = tagGroupsIn(all('tags').join(' '));
  return {
    options,
    todoKeywords: new Set(sequences.flat().filter((word) => word !== '|')),
    doneKeywords,
    exportsTask:
      tasks === 'todo' || tasks === 'done'
        ? (word) => doneKeywords.has(word) === (tasks === 'done')
        : listOption(tasks),
    exportsDrawer: listOption(options.get('d') ?? 't'),
    // Emacs would drop `noexport` from this list. Nobody who writes that tag wants the text published.
    excludeTags: withMembers(['noexport', ...all('exclude_tags').flatMap(tagsIn)], groups),
    selectTags: withMembers(select.length ? select : ['export'], groups),
    fileTags: all('filetags', 'filetags[]').flatMap(tagsIn),
    isIncomplete,
    abbreviations: new Map(pairs('link')),
    properties: lowerCasePairs('property'),
    macros: new Map(lowerCasePairs('macro').reverse()),
    keywords,
  };
}

function optionsIn(text: string): Map<string, string> {
  const items = text.matchAll(/(?<!\S)(\S[^\s:]*):(\([^()]*\)|\S+)/g);
  return new Map(Array.from(items, ([, name = '', value = '']) => [name, value]));
}

/** Which names are let through by an option that may be a list, such as `d:("NOTES")` or `d:(not "NOTES")`. */
function listOption(value: string): (name: string) => boolean {
  if (!value.startsWith('(')) return () => value !== 'nil';
  const listed = new Set(value.toUpperCase().match(/"[^"]*"/g));
  const isNegated = /^\(not\b/.test(value);
  return (name) => listed.has(`"${name.toUpperCase()}"`) !== isNegated;
}

/** `#+TAGS: [ private : diary money ]` makes `private` stand for the other two as well. */
function tagGroupsIn(text: string): Map<string, string[]> {
  const groups = text.matchAll(/[[{] +([^\s[{]+) +: ([^[\]{}]*)/g);
  return new Map(Array.from(groups, ([, name = '', members = '']) => [tagsIn(name).join(), tagsIn(members)]));
}

function withMembers(tags: string[], groups: Map<string, string[]>): Set<string> {
  const all = new Set(tags);
  // A member may be a group too. The loop reaches what is added meanwhile.
  for (const tag of all) for (const member of groups.get(tag) ?? []) all.add(member);
  return all;
}
