import { test } from 'vitest';
import { checkProsePages, checkProseSite, proseSite } from '../support/prose-site.ts';
import { testSite } from '../support/test-site.ts';

test('<Prose> replaces elements in each format, in a build and on demand', async () => {
  await checkProseSite(testSite(proseSite()));
});

test('<Prose> gives the same under astro dev', async () => {
  await checkProsePages(await testSite(proseSite()).dev());
});
