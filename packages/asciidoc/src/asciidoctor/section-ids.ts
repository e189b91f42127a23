import type { Document } from '@asciidoctor/core';
import type { Asciidoctor } from './load.ts';

/** For each document, by its catalog of ids: the number that the last repetition of each id was given. */
const lastNumbers = new WeakMap<object, Map<string, number>>();
let isInstalled = false;

/**
 * Asciidoctor numbers a repeated title by trying `_2`, `_3` and so on from the start each time, which is quadratic in
 * a changelog with "Fixed" under each release. This goes on from the last number, and gives the same ids.
 */
export function numberRepeatedTitlesQuickly({ Section }: Asciidoctor): void {
  if (isInstalled) return;
  isInstalled = true;
  const generateId = Section.generateId;
  Section.generateId = (title, document) => {
    const { attributes, catalog } = document as Document;
    const taken: object = catalog?.refs ?? {};
    const id = generateId(title, { attributes });
    if (!(id in taken)) return id;

    const numbers = lastNumbers.get(taken) ?? new Map<string, number>();
    const prefix = `${id}${attributes.idseparator ?? '_'}`;
    let number = numbers.get(prefix) ?? 2;
    while (`${prefix}${number}` in taken) number++;
    lastNumbers.set(taken, numbers.set(prefix, number));
    return `${prefix}${number}`;
  };
}
