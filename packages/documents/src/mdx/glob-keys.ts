import type { Edit } from './rewrite.ts';
import type { Range } from './source.ts';

/** A folder as a copy names it, and as its original does. Both end in `/`. */
export type FolderNames = [inCopy: string, inOriginal: string];

/**
 * The keys that `import.meta.glob` gives are paths from the file that calls it. These edits make the call in a copy
 * give the keys of its original. Of the `folders`, the first that holds a file counts.
 */
export function withOriginalKeys(call: Range, body: string, folders: FolderNames[]): Edit[] {
  const names = JSON.stringify([...folders, ['', '']]);
  const rename = `const [from, to] = ${names}.find(([from]) => key.startsWith(from));`;
  // Vite imports no file for a glob that stands right in `Object.keys()`, so those files may be of any kind.
  // https://github.com/vitejs/vite/blob/v8.4.4/packages/vite/src/node/plugins/importMetaGlob.ts
  const wantsOnlyKeys = body.slice(0, call.start).trimEnd().endsWith('Object.keys(');
  const [list, item, value] = wantsOnlyKeys ? ['keys', 'key', 'null'] : ['entries', '[key, value]', 'value'];
  const end = `).map((${item}) => { ${rename} return [to + key.slice(from.length), ${value}]; }))`;
  return [
    { start: call.start, end: call.start, text: `Object.fromEntries(Object.${list}(` },
    { start: call.end, end: call.end, text: end },
  ];
}
