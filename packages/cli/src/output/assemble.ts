import type { Data } from '@loadstar/core';
import type { Project } from '../config/project.ts';
import type { Collection } from '../host/collection.ts';
import { flatten, type Plan } from '../json-values.ts';
import { documentsOf } from './documents.ts';
import { withoutDrafts } from './drafts.ts';
import type { OutputFile } from './files.ts';
import { Images } from './images.ts';
import { jsonFile } from './json-file.ts';
import { moduleText, typesText } from './module.ts';

export interface Output {
  /** In the order of writing: each comes after those that it names. */
  files: OutputFile[];
  images: Images;
  documents: number;
  /** How many drafts are not among them. */
  leftOut: number;
  /** Those of the loaders too. With any, the output is incomplete. */
  failures: unknown[];
}

/** Works out all of `.loadstar/`, and writes nothing. */
export async function assemble(
  project: Project,
  collections: Collection[],
  hasDrafts: boolean,
  warn: (message: string) => void,
): Promise<Output> {
  const { outputFormat = 'esm', generateTypes = true } = project.config;
  const images = new Images(project);
  const plans = new Map<string, Plan | undefined>();
  const files: OutputFile[] = [];
  const failures: unknown[] = [];
  let documents = 0;
  let leftOut = 0;

  for (const collection of collections) {
    failures.push(...collection.failures);
    if (collection.failures.length > 0) continue;
    const { name, entries: all } = collection;
    const entries = hasDrafts ? all : withoutDrafts(all);
    leftOut += all.length - entries.length;
    try {
      const [list, plan] = flatten(await documentsOf({ name, entries }, project.root, images, warn)) as [Data[], Plan?];
      plans.set(name, plan);
      files.push(jsonFile(project, name, list));
      documents += list.length;
    } catch (error) {
      failures.push(error);
    }
  }

  const add = (path: string, text: string): number => files.push({ path, chunks: () => [text] });
  // It settles the format of index.js, whatever that of the project.
  add('package.json', `{ "type": "${outputFormat === 'esm' ? 'module' : 'commonjs'}", "sideEffects": false }\n`);
  add('index.js', moduleText(plans, outputFormat));
  if (generateTypes) add('index.d.ts', typesText([...plans.keys()], project.configFile, outputFormat));
  return { files: [...images.files, ...files], images, documents, leftOut, failures };
}
