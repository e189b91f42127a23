import { isDraft } from '../content/draft.ts';
import type { Rendered } from '../contract/entry.ts';
import type { EntrySchema } from '../contract/options.ts';
import type { Site } from '../contract/site.ts';
import type { Content, Relate, ValidEntry } from '../contract/source-entry.ts';
import type { AnyOptions } from '../options/settings.ts';
import { compute } from './compute.ts';
import { keepingDraft, retypeDraft } from './drafts.ts';
import { eachInTurn } from './each-in-turn.ts';
import { OwnFields } from './own-fields.ts';
import { PartlyValid } from './partly-valid.ts';
import { blame, bodyOf, type PendingEntry } from './pending-entry.ts';
import { describeLocation, reportError, skipWarning } from './report.ts';
import { findUnstorable } from './storable.ts';
import { validate } from './validate.ts';

/** What differs between a build and a live server. */
export interface Host {
  /** The collection, for messages. */
  name: string;
  site?: Site | undefined;
  render(content: Content, pending: PendingEntry): Promise<Rendered>;
  /** A last step, on finished data. It may replace the data or add problems. */
  finish?: ((pending: PendingEntry) => Promise<void>) | undefined;
  /** The last good version of a broken entry. A host that has this gets its report as `PartlyValid`. */
  lastGood?: ((broken: PendingEntry) => Omit<ValidEntry, 'index'> | undefined) | undefined;
  /** Whether the entry's file gave this same id in the last load. Of two with one id, that one is the valid one. */
  hadId?: ((pending: PendingEntry) => boolean) | undefined;
  links?: LinkStages | undefined;
  /** The entries that `includes` picks are finished first. `show` gets each that is valid, before the others are done. */
  preview?: { includes(pending: PendingEntry): boolean; show(pending: PendingEntry): void } | undefined;
  warn(message: string): void;
}

/** Each says that this collection has come so far, and waits until those that it may link to have. */
export interface LinkStages {
  offered(): Promise<void>;
  rendered(): Promise<void>;
  checked(skippedIds: ReadonlySet<string>): Promise<void>;
}

export interface Batch {
  pendingEntries: PendingEntry[];
  relate?: Relate<unknown> | undefined;
  /** Of all that are related, only this one is wanted. */
  only?: string | undefined;
}

// Enough to overlap the waits of async schemas and computed fields.
const ENTRIES_AT_ONCE = 16;

/** Validates, filters, renders and computes. Throws one report of all that is invalid, unless that is to be skipped. */
export async function refine(
  { pendingEntries, relate, only }: Batch,
  schema: EntrySchema | undefined,
  options: AnyOptions,
  host: Host,
): Promise<PendingEntry[]> {
  const ownFields = new OwnFields();
  const leftOut = new Set<PendingEntry>();
  await eachInTurn(pendingEntries, ENTRIES_AT_ONCE, async (pending) => {
    if (pending.problems) return;
    retypeDraft(pending);
    const original = pending.data;
    if (schema) await keepingDraft(pending, () => validate(pending, schema));
    if (pending.problems) return;
    if (pending.fields) ownFields.add(pending, pending.fields, original);
    try {
      const { id, data, content } = pending;
      if (options.filter && !(await options.filter({ id, data, body: bodyOf(content) }))) leftOut.add(pending);
    } catch (error) {
      blame(pending, 'filter', error);
    }
  });

  let wanted = pendingEntries.filter((pending) => !leftOut.has(pending));
  const isSkipping = options.onInvalid === 'skip';
  findDuplicates(host.hadId && !isSkipping ? formerOwnersFirst(wanted, host.hadId) : wanted, isSkipping);
  if (relate)
    wanted = [
      ...(await related(pendingEntries, leftOut, relate, ownFields, isSkipping ? undefined : host.lastGood)),
      ...wanted.filter((pending) => pending.problems),
    ];
  if (only !== undefined) wanted = wanted.filter(({ id }) => id === only || (id === '' && !relate));
  // Drafts take part in `relate`, since other entries may inherit from them. A computed field can make one, too.
  const isHidden = ({ data }: PendingEntry): boolean => !options.drafts && isDraft(data);
  wanted = wanted.filter((pending) => pending.problems || !isHidden(pending));

  await host.links?.offered();
  const complete = async (pending: PendingEntry): Promise<void> => {
    if (pending.content && !pending.problems) {
      pending.rendered = await host
        .render(pending.content, pending)
        .catch((error) => void blame(pending, 'content', error));
      for (const warning of pending.rendered?.sanitizerWarnings ?? []) host.warn(warning);
      if (pending.rendered?.problems?.length) pending.problems = pending.rendered.problems;
    }
    if (options.computed && !pending.problems) ownFields.add(pending, await compute(pending, options.computed));
    if (pending.rendered) pending.rendered.text = undefined;
    if (host.finish && !pending.problems) await host.finish(pending);
    const problem = pending.problems ? undefined : findUnstorable(pending.data, pending.images);
    if (problem) pending.problems = [problem];
  };
  const first = new Set(host.preview ? wanted.filter(host.preview.includes) : []);
  await eachInTurn([...first], ENTRIES_AT_ONCE, complete);
  for (const pending of first) if (!pending.problems && !mayYetFail(pending)) host.preview?.show(pending);
  await eachInTurn(
    first.size > 0 ? wanted.filter((pending) => !first.has(pending)) : wanted,
    ENTRIES_AT_ONCE,
    complete,
  );

  await host.links?.rendered();
  for (const pending of wanted) {
    const { content, problems } = pending;
    const found = !problems && content && 'check' in content ? await content.check?.() : undefined;
    if (found?.length) pending.problems = found;
  }

  const rejected = wanted.filter(({ problems }) => problems);
  await host.links?.checked(isSkipping ? idsOfNoValidEntry(wanted) : new Set());
  if (rejected.length > 0 && !isSkipping) {
    const report = reportError(rejected, wanted.length + leftOut.size, host.name);
    throw host.lastGood ? new PartlyValid(report, wanted) : report;
  }
  for (const warning of [...rejected.map(skipWarning), ...ownFields.warnings()]) host.warn(warning);
  return wanted.filter((pending) => !pending.problems && !isHidden(pending));
}

function mayYetFail({ content }: PendingEntry): boolean {
  return Boolean(content && 'check' in content && content.check && !content.checkOnlyWarns);
}

function idsOfNoValidEntry(pendingEntries: PendingEntry[]): Set<string> {
  const ids = new Set(pendingEntries.map(({ id }) => id));
  for (const { id, problems } of pendingEntries) if (!problems) ids.delete(id);
  return ids;
}

function formerOwnersFirst(pendingEntries: PendingEntry[], hadId: NonNullable<Host['hadId']>): PendingEntry[] {
  return [...pendingEntries.filter(hadId), ...pendingEntries.filter((pending) => !hadId(pending))];
}

// When invalid entries are skipped, an invalid one gives way to a valid one with the same id.
function findDuplicates(pendingEntries: PendingEntry[], skipping: boolean): void {
  const owners = new Map<string, PendingEntry>();
  for (const pending of pendingEntries) {
    if (pending.id === '' || (skipping && pending.problems)) continue;
    const owner = owners.get(pending.id);
    if (!owner) owners.set(pending.id, pending);
    else {
      const message = `is already the id of ${describeLocation(owner.location)}`;
      pending.problems = [...(pending.problems ?? []), { field: 'id', message, code: 'DUPLICATE_ID' }];
    }
  }
}

async function related(
  pendingEntries: PendingEntry[],
  leftOut: Set<PendingEntry>,
  relate: Relate<unknown>,
  ownFields: OwnFields,
  lastGood: Host['lastGood'],
): Promise<PendingEntry[]> {
  // A broken entry takes part as it last was, so that links to it keep working. It is not published again.
  const valid = pendingEntries.flatMap((pending, index) => {
    const version = pending.problems ? lastGood?.(pending) : pending;
    return version && !leftOut.has(pending) ? [{ index, id: version.id, data: version.data }] : [];
  });
  const relations = (await relate(valid)).filter(({ from }) => !pendingEntries[from.index]?.problems);
  const published = relations.map(({ from, id = from.id, fields = {}, content, problems }) => {
    const source = pendingEntries[from.index] as PendingEntry;
    const pending = {
      ...source,
      id,
      fields: { ...source.fields, ...fields },
      content: content ?? source.content,
      problems: problems?.length ? problems : undefined,
    };
    // A field that the source sets twice is its own business.
    const original = Object.entries(Object(source.origin?.data)).filter(([name]) => !(name in (source.fields ?? {})));
    ownFields.add(pending, fields, Object.fromEntries(original));
    return pending;
  });
  findDuplicates(published, true);
  return published;
}
