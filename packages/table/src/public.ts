import { sourceOrderSchema } from '@loadstar/core/internal';

export type { LiveTableOptions, TableFields, TableFormat, TableOptions, TableSourceOptions } from './options.ts';

/** The fields that the loader adds, for a collection's own `schema` to extend. */
export const tableFieldsSchema = sourceOrderSchema;
