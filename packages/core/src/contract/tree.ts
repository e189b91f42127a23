import type { SourceContext, SourceIdentity } from './source.ts';

/** Says where files are. Any tree works with any format. Its content counts as remote unless `remote` is `false`. */
export interface Tree extends SourceIdentity {
  /** One state of the files, for one load. */
  open(context: SourceContext): Promise<TreeFiles>;
}

/** Paths use `/`, and start from the tree's root. */
export interface TreeFiles {
  /** The files in a folder, at any depth, or `undefined` if there is no such folder. It need not heed `patterns`. */
  list(folder: string, patterns: readonly string[]): Promise<string[] | undefined>;
  /** A text that changes whenever the file does, or `undefined` if there is no such file. */
  version(path: string): Promise<string | undefined>;
  read(path: string): Promise<Uint8Array>;
  /** Says which files are about to be read, for a tree that can fetch many at once. */
  preload?(paths: readonly string[]): Promise<void>;
  /** The path as an error should show it. */
  describe(path: string): string;
  /** For a tree on this machine: the absolute path. */
  fileOf?(path: string): string;
  /** For a tree with symbolic links: where a path really leads, which may be outside the tree. */
  realPath?(path: string): Promise<string>;
  /** For a tree that people can browse and edit. A docs site links to it. */
  repository?(): Promise<TreeRepository>;
}

/** The repository that a tree is a folder of. Paths start from the repository's root. */
export interface TreeRepository {
  /** A path of the tree as a path of the repository. */
  pathOf(treePath: string): string;
  /** Where people see a file or a folder, or `undefined` if there is none at that path. */
  urlOf(path: string): string | undefined;
  editUrlOf(path: string): string | undefined;
  /** When each file was last committed, as far as that is known. */
  lastChanges(paths: readonly string[]): Promise<Map<string, Date>>;
}
