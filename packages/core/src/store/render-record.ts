/** The texts of a render's record, by their positions. A page reads only the first three. */
export const PART = { body: 0, html: 1, metadata: 2, notes: 3 } as const;

/** In Astro's store, this stands for an entry's `body` and `rendered`. `loadstar` is the id of their record. */
export interface Pointer {
  loadstar: string;
}

export function isPointer(value: unknown): value is Pointer {
  return typeof (value as Partial<Pointer> | undefined)?.loadstar === 'string';
}
