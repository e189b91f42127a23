// For Loadstar's own packages. Any release may change it. All of it needs Node.

export { ParseError } from './format.ts';
export { markdown, mdx } from './formats/built-in.ts';
export { parseFields } from './formats/syntaxes.ts';
export { checkHistory } from './git-history.ts';
export { fieldImage } from './images.ts';
export type { DocumentEntry } from './layout.ts';
export { openFolder, toPath } from './open-folder.ts';
export { fileChecks } from './options.ts';
export { applyEdits, type Edit } from './render/mdx/rewrite.ts';
