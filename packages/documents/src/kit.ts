export { escapeHtml } from '@loadstar/core/internal';
export type { Tree, TreeFiles } from '@loadstar/core/live';
export type { Document } from './document.ts';
export type { GitDateFields, WithGitDates } from './fields.ts';
export { type DocumentFields, documentFieldsSchema } from './fields.ts';
export {
  type FileReader,
  type Format,
  type FormatOutput,
  type ParseContext,
  type ParsedFile,
  ParseError,
  type Parser,
  type Position,
  type RenderContext,
  type SourceFile,
} from './format.ts';
export { formatSource } from './format-source.ts';
export { type FrontMatter, splitFrontMatter } from './formats/front-matter.ts';
export type { FileHistory, History } from './git-history.ts';
export { type Highlighter, type ShikiTheme, shikiHighlighter, shikiThemeOption } from './highlight.ts';
export type {
  Arrangement,
  DocumentEntry,
  Layout,
  LayoutContext,
  Placed,
  Publication,
  Published,
  PublishedEntry,
  Valid,
} from './layout.ts';
export type { FileLoader, InferredOptions, LiveFileLoader } from './loader-types.ts';
export type { AnyRoute, DocumentsOptions, FieldsOf, FileOptions, LiveFileOptions } from './options.ts';
export { plainLayout } from './plain-layout.ts';
export { fillRoute, routeParameters, slugPath, withoutExtension } from './routes.ts';
export { documentsSource } from './source.ts';
