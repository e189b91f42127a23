import {
  defineSource,
  type RemoteOptions,
  type Source,
  type SourceContext,
  type ValidEntry,
} from '@loadstar/core/live';
import { sanitizeContentField, type TableEntry } from './entries/entry.ts';
import { download } from './input/download.ts';
import { type AnyTableOptions, type TableFields, tableChecks } from './options.ts';
import { type Runtime, readEntries } from './read.ts';

export function tableSource(given: AnyTableOptions, runtime: Runtime): Source<TableFields, unknown> {
  // The options are not checked yet.
  const options = given ?? {};
  const { url, file, from } = options;
  // A `url` that is given as `undefined` comes from a variable that is not set, and should be named in the error.
  const hasUrl = url !== undefined || (Object.hasOwn(options, 'url') && file === undefined);
  const isLocal = !hasUrl && !from;
  let last: { version: string; entries: Promise<TableEntry[]> } | undefined;

  async function load(context: SourceContext): Promise<TableEntry[]> {
    const entries = await readTable(context);
    const remote = from ? from.remote : (options as RemoteOptions);
    const sanitize = !isLocal && remote !== false && (remote?.sanitize ?? true);
    if (sanitize) for (const entry of entries) sanitizeContentField(entry, sanitize, context);
    return entries;
  }

  async function readTable(context: SourceContext): Promise<TableEntry[]> {
    if (url) return readEntries(await download(new URL(url), options, context), options, runtime, context);
    const { version, read } = await (await runtime.loadNode()).openFile(options, context);
    const readAll = async () => readEntries(await read(), options, runtime, context);
    if (!runtime.isLive || !isLocal) return readAll();
    // No other cache stands between a server's own file and its requests.
    if (last?.version !== version) last = { version, entries: readAll() };
    return last.entries.catch((error) => {
      last = undefined;
      throw error;
    });
  }

  // Validates only the rows with this id. More than one is an error.
  async function loadEntry(id: string, context: SourceContext) {
    const entries = (await load(context)).filter((entry) => entry.id !== undefined && String(entry.id) === id);
    return { entries, relate: (valid: ValidEntry[]) => valid.map((from) => ({ from })) };
  }

  return defineSource<TableFields, unknown>({
    name: 'table',
    ...(hasUrl
      ? { url }
      : {
          url: from?.url,
          headers: from?.headers,
          imageOrigins: from?.imageOrigins,
          unsentHeaders: from?.unsentHeaders,
          settings: [from?.name, from?.settings, String(file)],
          remote: from ? (from.remote ?? {}) : false,
        }),
    options: tableChecks(hasUrl, Boolean(runtime.isLive)),
    isLocal,
    load,
    loadEntry: isLocal ? loadEntry : undefined,
  });
}
