import { count } from '@loadstar/core/internal';
import { findConfig } from '../config/find.ts';
import { OUTPUT, openProject, type Project } from '../config/project.ts';
import { Collection } from '../host/collection.ts';
import { assemble, type Output } from '../output/assemble.ts';
import { replaceFiles } from '../output/files.ts';
import { printFailures, printSuccess, printWarning } from '../terminal.ts';

export interface BuildFlags {
  force: boolean;
  drafts: boolean;
}

export async function build(configPath: string | undefined, flags: BuildFlags): Promise<number> {
  const { project, collections, output } = await loadAll(configPath, flags);
  return publish(project, collections, output) ? 0 : 1;
}

export async function validate(configPath: string | undefined, force: boolean): Promise<number> {
  const { collections, output } = await loadAll(configPath, { force, drafts: true });
  if (output.failures.length > 0) {
    printFailures(output.failures);
    return 1;
  }
  printSuccess(`No errors in ${count(output.documents, 'document')} of ${count(collections.length, 'collection')}`);
  return 0;
}

/** Writes the output if it has no failures, and says whether that is so. */
export function publish(project: Project, collections: Collection[], output: Output): boolean {
  // The work of the sound collections is kept, even if another has failed.
  for (const collection of collections) collection.save();
  if (output.failures.length > 0) {
    printFailures(output.failures);
    return false;
  }
  const isChanged = replaceFiles(project.outDir, output.files);
  output.images.save();
  const documents = count(output.documents, 'document');
  const result = isChanged ? `Wrote ${documents} to ${OUTPUT}` : `${OUTPUT} is up to date, with ${documents}`;
  const note = output.leftOut > 0 ? `. Left out ${count(output.leftOut, 'draft')}, which --drafts would write` : '';
  printSuccess(result + note);
  return true;
}

async function loadAll(configPath: string | undefined, { force, drafts }: BuildFlags) {
  const project = await openProject(findConfig(configPath));
  const collections = await Collection.openAll(project, force);
  await Promise.all(collections.map((collection) => collection.load()));
  return { project, collections, output: await assemble(project, collections, drafts, printWarning) };
}
