import { z } from 'astro/zod';

export type SourceOrder = {
  /** The entry's place in the source's order, from 0. Astro itself sorts entries by id. */
  sourceIndex: number;
};

export const sourceOrderSchema = z.object({ sourceIndex: z.number() });
