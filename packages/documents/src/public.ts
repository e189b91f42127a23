export { escapeHtml } from '@loadstar/core/internal';
export type { Tree, TreeFiles } from '@loadstar/core/live';
export { type DocumentFields, documentFieldsSchema, type GitDateFields, type WithGitDates } from './fields.ts';
export type { Document } from './files/document.ts';
export type { FileHistory, History } from './files/git-history.ts';
export { formatSource } from './format-source.ts';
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
} from './formats/format.ts';
export { type FrontMatter, splitFrontMatter } from './formats/front-matter.ts';
export { type Highlighter, type ShikiTheme, shikiHighlighter } from './formats/highlight.ts';
export type {
  Arrangement,
  DocumentEntry,
  Layout,
  LayoutContext,
  Publication,
  PublishedEntry,
} from './layout/layout.ts';
export { plainLayout } from './layout/plain.ts';
export type { FileLoader, InferredOptions, LiveFileLoader } from './loader-types.ts';
export type { AnyRoute, DocumentsOptions, FieldsOf, FileOptions, LiveFileOptions } from './options.ts';
export { documentsSource } from './source.ts';
