import { count } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import robotsParser from 'robots-parser';

export interface Robots {
  /** The line that forbids a URL, if one does. */
  objection(url: URL): { line: number; text: string } | undefined;
  /** In seconds. */
  crawlDelay: number;
}

const IN_A_GROUP = /^\s*(user-agent|allow|disallow|crawl-delay)\s*:/i;
/** What follows is not read. RFC 9309 asks for a limit of at least 500 KiB. */
const LONGEST_FILE = 2 * 1024 * 1024;
/** For one URL. It is less than a second. */
const MOST_STEPS = 100_000_000;

/** The rules that one robots.txt has for one crawler. What surrounds the parser closes its gaps to RFC 9309. */
export function readRobots(origin: string, text: string, userAgent: string): Robots {
  const token = tokenOf(userAgent);
  const lines = text.slice(0, LONGEST_FILE).split(/\r\n?|\n/);
  // Half a rule would mean something else.
  if (text.length > LONGEST_FILE) lines.pop();
  const rules = tidyLines(lines, token);
  // The parser goes over a path once for each rule, and once for each character of a rule with a wildcard.
  const passes = rules.reduce((sum, rule) => sum + (rule.includes('*') ? rule.length : Math.sign(rule.length)), 0);
  // The parser forgets a last group that has no rule, and that group allows everything.
  const parsed = robotsParser(`${origin}/robots.txt`, `${rules.join('\n')}\nDisallow:`);
  const delay = parsed.getCrawlDelay(token) ?? 0;
  return {
    crawlDelay: Number.isFinite(delay) ? Math.max(0, delay) : 0,
    objection({ pathname, search }) {
      // A rule spells these two as escapes, to mean them literally.
      const address =
        origin +
        canonical(pathname + search)
          .replaceAll('*', '%2A')
          .replaceAll('$', '%24');
      if (passes * (address.length - origin.length) > MOST_STEPS) {
        const message = `${origin}/robots.txt would take more than ${count(MOST_STEPS, 'step')} to apply to one URL`;
        throw new LoaderError('LIMIT_EXCEEDED', message, { hint: 'If the site is yours, set robots: false.' });
      }
      if (pathname === '/robots.txt' || parsed.isAllowed(address, token)) return undefined;
      const line = parsed.getMatchingLineNumber(address, token);
      return { line, text: lines[line - 1]?.trim() ?? '' };
    },
  };
}

/** The lines as the parser needs them. Those that do not count stay as empty ones, so that the line numbers do. */
function tidyLines(lines: string[], token: string | undefined): string[] {
  const agents = new Set<string>();
  let isAmongRules = false;
  return lines.map((line) => {
    const [start, field] = IN_A_GROUP.exec(line) ?? [];
    // Any other line must not end a group.
    if (!start) return '';
    const [value = ''] = line.slice(start.length).split('#', 1);
    if (field?.toLowerCase() !== 'user-agent') {
      isAmongRules = true;
      const path = value.trim();
      return `${field}: ${/^[/*]/.test(path) ? canonical(path) : path}`;
    }
    if (isAmongRules) agents.clear();
    isAmongRules = false;
    // The parser copies each rule for each name of its group, so all other crawlers share one, and none is repeated.
    const agent = agentOf(value, token);
    if (agents.has(agent)) return '';
    agents.add(agent);
    return `User-agent: ${agent}`;
  });
}

function agentOf(value: string, token: string | undefined): string {
  // Owners copy the whole header from their logs, or name several crawlers on one line.
  const names = value.replace(/\(.*/, '').split(',');
  if (token && names.some((name) => tokenOf(name) === token)) return token;
  return value.trim() === '*' ? '*' : '(another)';
}

/** `loadstar`, of `Loadstar/1.0 (Astro content loader)`. */
function tokenOf(userAgent: string): string | undefined {
  return /^[\s"']*([\w-]+)/.exec(userAgent)?.[1]?.toLowerCase();
}

/** One spelling for all that mean the same path: `/%7Ea/é` is `/~a/%C3%A9`. */
function canonical(path: string): string {
  return encodeURI(path.replace(/\p{Cs}/gu, '\ufffd'))
    .replaceAll("'", '%27')
    .replace(/%25([0-9a-f]{2})/gi, (_, hex: string) => {
      const character = String.fromCharCode(Number.parseInt(hex, 16));
      return /[\w.~-]/.test(character) ? character : `%${hex.toUpperCase()}`;
    });
}
