import { count } from '@loadstar/core/internal';
import { printWarning } from '../terminal.ts';
import { writeConfig } from './config.ts';
import { parseRequest } from './request.ts';
import { sample } from './sample.ts';

/** Prints a content config for what is at a URL. Only that goes to standard output, so it can be sent to a file. */
export async function probe(url: string, headers: string[], items: string | undefined): Promise<number> {
  const request = parseRequest(url, headers);
  const found = await sample(request, items);
  console.log(writeConfig(request, found));
  if (found.isCut) printWarning(`The schema is that of the first ${count(found.size, 'item')}. Later ones may differ.`);
  const { variables } = request;
  if (variables.size > 0) console.error(`Set ${[...variables.keys()].join(', ')} in the site's .env file.`);
  return 0;
}
