import { listen } from '../../tests/servers/listen.ts';
import { contentfulStandIn } from './contentful.ts';
import { courseSite } from './courses.ts';
import { githubStandIn } from './github.ts';
import { logbookApi } from './logbook.ts';
import { starsApi } from './stars.ts';
import { tidesApi } from './tides.ts';

const samples = {
  STARS_API: starsApi,
  GITHUB_STAND_IN: githubStandIn,
  COURSES_SITE: courseSite,
  CONTENTFUL_STAND_IN: contentfulStandIn,
  TIDES_API: tidesApi,
  LOGBOOK_API: logbookApi,
};

/** Starts each sample server on loopback, and gives its address under the name of its environment variable. */
export async function startSamples(): Promise<Record<string, string>> {
  const started = Object.entries(samples).map(async ([name, create], index) => {
    const handler = await create();
    // The same port on each run keeps the cache warm. Any free one will do.
    const server = await listen(handler, 4330 + index).catch(() => listen(handler));
    return [name, server.url];
  });
  return Object.fromEntries(await Promise.all(started));
}
