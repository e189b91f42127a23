import { isOutage, LoaderError } from './loader-error.ts';
import { keepSiteFrames } from './printing.ts';

const SIGNS_OF_A_BUG = ['TypeError', 'RangeError', 'ReferenceError'];

/** The cause of an error, if that is a fault in code and not a mistake in content or options. */
export function bugBehind(error: unknown): Error | undefined {
  if (!LoaderError.is(error)) return error instanceof Error ? error : undefined;
  const { cause, code, isUnforeseen } = error;
  // A failed fetch and a wrong URL are TypeErrors too.
  if (!(cause instanceof Error) || isOutage(error) || code === 'INVALID_OPTIONS') return undefined;
  return isUnforeseen || SIGNS_OF_A_BUG.includes(cause.name) ? cause : undefined;
}

/** Readies an error for Astro to print. A mistake keeps only the site's own lines of its stack, and a bug keeps all. */
export function forTerminal(error: unknown): unknown {
  const bug = bugBehind(error);
  for (let link = error; link instanceof Error && link !== bug; link = link.cause) keepSiteFrames(link);
  return error;
}
