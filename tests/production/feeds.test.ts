import { test } from 'vitest';
import { checkFeedSite, feedSite } from '../support/feed-site.ts';
import { testSite } from '../support/test-site.ts';

test('renderToHtml resolves images and URLs in each format, in a build and on demand', async () => {
  await checkFeedSite(testSite(feedSite()));
});
