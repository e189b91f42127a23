export type { AntoraResource } from './antora/resource-id.ts';
export { type AsciidocData, asciidocFieldsSchema } from './fields.ts';
export { asciidoc } from './format.ts';
export type { AsciidocOptions, CustomBlock, Extension, InlineMacro } from './options.ts';
