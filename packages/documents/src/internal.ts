// For Loadstar's own packages. Any release may change it. All of it needs Node.

export { checkHistory, git } from './files/git-history.ts';
export { fieldImage } from './files/images.ts';
export { isNegation } from './files/listing.ts';
export { openFolder, toPath } from './files/open-folder.ts';
export { serveImagesOf } from './files/serve-images.ts';
export { markdown, mdx } from './formats/built-in.ts';
export { ParseError } from './formats/format.ts';
export { shikiThemeOption } from './formats/highlight.ts';
export { isOwnFormat, ownFormat } from './formats/own-formats.ts';
export { parseFields } from './formats/syntaxes.ts';
export type { DocumentEntry } from './layout/layout.ts';
export { fillRoute, routeParameters, slugField, slugPath, withoutExtension } from './layout/routes.ts';
export { encodePath, NO_ORIGIN, splitLink } from './links/paths.ts';
export { applyEdits, type Edit } from './mdx/rewrite.ts';
export { fileChecks } from './options.ts';
