import type { Warn } from '../contract/warning.ts';
import { redactError } from '../errors/redact.ts';
import type { Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import type { SourceReader, Surroundings } from '../pipeline/source-reader.ts';
import type { SavedParts, Snapshot } from './cache/snapshot.ts';
import type { RequestIdentity } from './credentials/identity.ts';
import { scrubEntries, wordsOfReport } from './credentials/scrub.ts';
import { oldestCheck, ROOT_PART, runPart } from './parts.ts';
import { goneError } from './sibling-parts.ts';

export interface RemoteSurroundings extends Surroundings {
  identity: RequestIdentity;
  snapshot: Snapshot;
  onRequest?: (() => void) | undefined;
  /** Gives the parts that are to replace the snapshot's. By default, all that the reading has recorded. */
  partsToKeep?: ((parts: SavedParts, value: unknown) => Promise<SavedParts>) | undefined;
}

/** For a source that makes requests. Its replies are recorded, and replace the last ones only if all steps succeed. */
export function remoteReader(source: AnySource, settings: Settings, around: RemoteSurroundings): SourceReader {
  const { snapshot, identity, partsToKeep } = around;
  const { secrets } = identity;

  const log: Warn = (message, details) => around.warn(secrets.redact(message), details);

  return {
    async read(find, steps) {
      let hasEnded = false;
      try {
        const { result, parts, warnings, isStale } = await runPart(
          ROOT_PART,
          async (context) => {
            const batch = await find(context);
            if (secrets.hasDistinctive) scrubEntries(batch.entries, secrets, context.warn);
            // A live loader may render an entry after the load.
            const warn: Warn = (...warning) => (hasEnded ? log : context.warn)(...warning);
            return steps(batch, warn).finally(() => secrets.spare(wordsOfReport(batch, around.load.collection)));
          },
          { ...settings, ...around },
          new AbortController().signal,
        );
        if ('gone' in result) throw goneError([result.gone]);
        hasEnded = true;
        for (const warning of warnings) log(...warning);
        await snapshot.replace((await partsToKeep?.(parts, result.value)) ?? parts);
        return { value: result.value, checkedAt: oldestCheck(parts), isStale };
      } catch (error) {
        await snapshot.abandon();
        throw error;
      }
    },
    redact: (error) => redactError(error, source.name, secrets),
  };
}
