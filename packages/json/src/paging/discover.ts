import { hash } from '@loadstar/core/internal';
import type { SourceContext } from '@loadstar/core/live';
import { isLink } from '../reply/field-roles.ts';
import type { Page, PageOptions } from '../reply/page.ts';
import { asCode } from '../reply/paths.ts';
import { type Ending, shortfallOf } from './completeness.ts';
import { identitiesOf } from './consistency.ts';
import { guessWays, placeOf, type Way } from './guesses.ts';
import { type Proven, Trial } from './trial.ts';

/** What the last trial has found: a way, or that none works for the first page with this digest. */
type Finding = { way: Way; wasOnePage: boolean } | { digest: string; triedAt: number };

/** The digest for a server that gives other items each time. */
const ANY_PAGE = 'any';
// A server that repeats its last page looks like one that has no pages, until its list grows.
const TRY_AGAIN_AFTER_MS = 24 * 3600 * 1000;

/** Works out how to read on from a first page that shows a sign of more. */
export async function discover(
  start: Ending,
  options: PageOptions,
  context: SourceContext,
): Promise<Proven | undefined> {
  const sign = shortfallOf(start, undefined);
  if (!sign) return undefined;
  const { first } = start;
  // Without the values, which visitors may choose.
  const { origin, pathname, searchParams } = first.request.url;
  const name = `paging ${origin}${pathname} ${[...new Set(searchParams.keys())].sort()}`;
  const stored = await context.cache.read(name);
  const known: Finding | undefined = stored ? JSON.parse(stored) : undefined;

  const trial = new Trial(start, options, context);
  const link = linkIn(start);
  // A link needs no trial, unless a body must go with it: it may then be meant for a GET.
  let proven: Proven | undefined =
    link && first.request.body === undefined ? { way: link } : await confirm(known, link, trial);
  let finding: Finding | undefined;
  if (!proven) {
    const digest = await hash(String(identitiesOf(first, options)));
    // Where the reply says that there is more, a load that finds no way fails, and the next one tries again.
    if (sign.isGuess && wasTried(known, digest)) return undefined;
    proven = await trial.prove([...(link ? [link] : []), ...guessWays(first, start.progress.signs)]);
    if (sign.isGuess && trial.isComplete)
      finding = { digest: trial.givesRandomItems ? ANY_PAGE : digest, triedAt: Date.now() };
  }
  if (proven) finding = { way: proven.way, wasOnePage: proven.second?.items.length === 0 };
  const isNews = finding !== undefined && JSON.stringify(finding) !== stored;
  if (isNews) await context.cache.write(name, JSON.stringify(finding));
  if (proven && (isNews || context.site)) {
    const message = `Found the pages of ${first.place}. To pin that, set paginate: ${asCode(proven.way)}`;
    context.warn(message, { level: 'info' });
  }
  return proven;
}

function wasTried(known: Finding | undefined, digest: string): boolean {
  if (!known || 'way' in known || Date.now() - known.triedAt > TRY_AGAIN_AFTER_MS) return false;
  return known.digest === digest || known.digest === ANY_PAGE;
}

async function confirm(known: Finding | undefined, link: Way | undefined, trial: Trial): Promise<Proven | undefined> {
  if (!known || !('way' in known)) return undefined;
  const way = known.way.type === 'next' ? link : known.way;
  const proven = way && (await trial.confirm(way));
  // If page two has gone, it may be the parameter that has changed, and not the list.
  return known.wasOnePage || proven?.second?.items.length ? proven : undefined;
}

function linkIn({ first, progress }: Ending): Way | undefined {
  const { next } = progress.signs;
  const url = isLink(next?.value) ? URL.parse(next.value, first.url) : null;
  return next && url && isOwnOrigin(url, first) ? { type: 'next', ...placeOf(next) } : undefined;
}

/** A reply must not lead the loader to an origin that the user has not named. */
export function isOwnOrigin({ origin }: URL, first: Page): boolean {
  return origin === first.request.url.origin || origin === first.url.origin;
}
