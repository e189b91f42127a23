import type { Format } from './format.ts';

// By `open`, since a copy of a format with other extensions still runs only our code.
const opens = new WeakSet<Format['open']>();

/** Marks a format whose code is all Loadstar's. What any other has rendered ends with an edit of the content config. */
export function ownFormat(format: Format): Format {
  opens.add(format.open);
  return format;
}

export function isOwnFormat({ open }: Format): boolean {
  return opens.has(open);
}
