import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from './site.ts';

const BLOCK = /^```(\w*)\n([\s\S]*?)^```$/gm;

/** The code blocks of a page, each with the heading above it and the file that its first comment names. */
export function examplesIn(page: string) {
  const text = readFileSync(join(checkout, page), 'utf8');
  return [...text.matchAll(BLOCK)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    heading: [
      ...text
        .slice(0, index)
        .replace(BLOCK, '')
        .matchAll(/^#+ (.+)$/gm),
    ].at(-1)?.[1],
    file: /^(?:---\n)?(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1],
  }));
}
