export { type TableFields, tableFieldsSchema } from './fields.ts';
export type { LiveTableOptions, TableFormat, TableOptions, TableSourceOptions } from './options.ts';
