import { hash } from '@loadstar/core/internal';
import type { SourceContext } from '@loadstar/core/live';
import { isOwnOrigin, mayBeAnotherList } from '../reply/addresses.ts';
import { isLink } from '../reply/field-roles.ts';
import type { PageOptions } from '../reply/page.ts';
import { asCode } from '../reply/paths.ts';
import { type Ending, promisesMore, shortfallOf } from './completeness.ts';
import { identitiesOf } from './consistency.ts';
import { guessWays, placeOf, type Way } from './guesses.ts';
import { type Proven, Trial } from './trial.ts';

/** No way works for the first page with this digest. */
type NoWay = { digest: string; triedAt: number };
/** What the last trial has found. */
type Finding = { way: Way; wasOnePage: boolean } | NoWay;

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
    const guesses = guessWays(first, start.progress.signs);
    // Where the reply says that there is more, a load that finds no way fails, and the next one tries again.
    if (sign.isGuess && isRecentFailure(known)) {
      if (known.digest === digest || known.digest === ANY_PAGE) return undefined;
      if (await trial.ignores(guesses)) {
        await context.cache.write(name, JSON.stringify({ ...known, digest }));
        return undefined;
      }
    }
    proven = await trial.prove(link ? [link, ...guesses] : guesses);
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

function isRecentFailure(known: Finding | undefined): known is NoWay {
  return known !== undefined && 'triedAt' in known && Date.now() - known.triedAt <= TRY_AGAIN_AFTER_MS;
}

async function confirm(known: Finding | undefined, link: Way | undefined, trial: Trial): Promise<Proven | undefined> {
  if (!known || !('way' in known)) return undefined;
  const way = known.way.type === 'next' ? link : known.way;
  const proven = way && (await trial.confirm(way));
  // If page two has gone, it may be the parameter that has changed, and not the list.
  return known.wasOnePage || proven?.second?.items.length ? proven : undefined;
}

function linkIn(start: Ending): Way | undefined {
  const { first, progress } = start;
  const { next } = progress.signs;
  const url = isLink(next?.value) ? URL.parse(next.value, first.url) : null;
  if (!next || !url || !isOwnOrigin(url, first)) return undefined;
  if (mayBeAnotherList(url, first.url) && !promisesMore(start, undefined)) return undefined;
  return { type: 'next', ...placeOf(next) };
}
