import { originGuard, SharedWork } from '@loadstar/core/internal';
import { displayUrl, LoaderError, preview, type RequestOptions, type SourceContext } from '@loadstar/core/live';
import { type AnyHtmlOptions, configuredUrls } from '../options/options.ts';
import { type Robots, readRobots } from './robots.ts';

/** What all requests of one load have in common. */
export interface Crawl {
  options: AnyHtmlOptions;
  /** They keep a request to the allowed origins, to robots.txt and to the pace. */
  requestOptions: RequestOptions;
}

// With no version in it: the cache's keys hold this header, and must outlive an upgrade.
const USER_AGENT = 'Loadstar (Astro content loader)';
const ROBOTS_LIFE_MS = 3_600_000;
// To RFC 9309, a 4xx means that there are no rules. 408 and 429 are outages, in which nothing may be requested.
const NO_RULES = Array.from({ length: 100 }, (_, index) => 400 + index).filter((code) => code !== 408 && code !== 429);
const NOTABLE_DELAY_SECONDS = 5;
const LONGEST_DELAY_SECONDS = 600;

/** The robots.txt of each origin, kept for an hour. */
export class RobotsCache {
  readonly #known = new Map<string, { robots: Robots; until: number }>();
  readonly #reading = new SharedWork<Robots>();

  async get(origin: string, fetchRobots: (origin: string) => Promise<Robots>): Promise<Robots> {
    const known = this.#known.get(origin);
    if (known && Date.now() < known.until) return known.robots;
    const read = async (): Promise<Robots> => {
      const robots = await fetchRobots(origin);
      this.#known.set(origin, { robots, until: Date.now() + ROBOTS_LIFE_MS });
      return robots;
    };
    // Any other error may mean that the load which asked first was cancelled, and says nothing of the site.
    return this.#reading.run(origin, read).catch((error) => (LoaderError.is(error) ? Promise.reject(error) : read()));
  }
}

/** Whether a host has a name on the internet, and not an IP address or a name such as `localhost`. */
function isPublic({ hostname }: URL): boolean {
  return /\.(?!(localhost|local|localdomain|internal|lan|arpa)\.?$)[a-z][\w-]*\.?$/.test(hostname);
}

export function startCrawl(options: AnyHtmlOptions, context: SourceContext, cache = new RobotsCache()): Crawl {
  const { delay = 0 } = options;
  const checkOrigin = originGuard([...configuredUrls(options), ...(options.origins ?? [])]);
  const fixedHeaders = typeof options.headers === 'object' ? Object.entries(options.headers) : [];
  const userAgent = fixedHeaders.find(([name]) => /^user-agent$/i.test(name))?.[1] ?? options.userAgent ?? USER_AGENT;

  async function fetchRobots(origin: string): Promise<Robots> {
    const { body = '', place } = await context.http.text(`${origin}/robots.txt`, {
      headers: { 'user-agent': userAgent },
      allow: NO_RULES,
      // RFC 9309 has this file followed to any host. It must still not lead a build into its own network.
      guard: (url, from) =>
        isPublic(url) || url.hostname === new URL(origin).hostname ? undefined : checkOrigin(url, from),
      spacing: delay,
    });
    const robots = readRobots(origin, body, userAgent);
    const demand = `${place} asks for ${robots.crawlDelay} seconds between requests`;
    if (robots.crawlDelay > LONGEST_DELAY_SECONDS) {
      throw new LoaderError('LIMIT_EXCEEDED', `${demand}, and the loader waits ${LONGEST_DELAY_SECONDS} at most`, {
        hint: "Ask the site's owner for a shorter Crawl-delay. If the site is yours, set robots: false.",
      });
    }
    if (robots.crawlDelay >= NOTABLE_DELAY_SECONDS) {
      context.warn(`${demand}. Set \`maxAge\` to make fewer.`, { kind: 'crawl-delay' });
    }
    return robots;
  }

  // Within one load even a failure is kept, so that a site that is down is not asked again for each of its pages.
  const ofThisLoad = new Map<string, Promise<Robots>>();

  function robotsAt(origin: string): Promise<Robots> {
    const own = ofThisLoad.get(origin) ?? cache.get(origin, fetchRobots);
    ofThisLoad.set(origin, own);
    return own;
  }

  const obeys = options.robots !== false;
  const requestOptions: RequestOptions = {
    headers: { 'user-agent': userAgent, accept: 'text/html, application/xhtml+xml, application/xml;q=0.9, */*;q=0.8' },
    markup: true,
    spacing: obeys ? async ({ origin }) => Math.max(delay, (await robotsAt(origin)).crawlDelay * 1000) : delay,
    async guard(url, from) {
      checkOrigin(url, from);
      const rule = obeys && (await robotsAt(url.origin)).objection(url);
      if (!rule) return;
      const where = `line ${rule.line} of ${url.origin}/robots.txt, ${preview(rule.text)}`;
      throw new LoaderError('DISALLOWED', `${displayUrl(url)} is forbidden by ${where}`, {
        hint: "Ask the site's owner for access. If the site is yours, set robots: false.",
      });
    },
  };
  return { options, requestOptions };
}
