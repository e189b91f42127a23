import { type SourceOrder, sourceOrderSchema } from '@loadstar/core/internal';

export type JsonFields = SourceOrder;

/** The fields that the loader adds, for a collection's own `schema` to extend. */
export const jsonFieldsSchema = sourceOrderSchema;
