// Calls the functions that are not loaders.
import assert from 'node:assert/strict';
import { z } from 'astro/zod';
import * as core from 'loadstar/core';
import * as documents from 'loadstar/documents';
import { LiveGithubReleasesLoaderError } from 'loadstar/github/live';
import { directionOf, i18nPaths, translationReport } from 'loadstar/i18n';
import { org } from 'loadstar/org';

const error = new core.LoaderError('UNAVAILABLE', 'Down', { hint: 'Wait.', cause: 1, status: 503, retryAfter: 2 });
const checks = { url: core.urlOption, run: core.functionOption };
const prose = { text: 'One two three' };

const results: [actual: unknown, expected: unknown][] = [
  [
    [error.code, error.hint, error.status, error.retryAfter],
    ['UNAVAILABLE', 'Wait.', 503, 2],
  ],
  [
    [core.LoaderError.is(error), LiveGithubReleasesLoaderError.is(error)],
    [true, true],
  ],
  [core.isNotFound(error), false],
  [await core.importLazily(async () => 'module', 'name', 'importer'), 'module'],
  [core.optionsError('A loader', { url: 'https://example.com', run() {} }, checks), undefined],
  [core.optionsError('A loader', { a: 1 }, { a: z.string() })?.code, 'INVALID_OPTIONS'],
  [core.date({ locale: 'de' }).parse('2.1.2024'), new Date('2024-01-02')],
  [core.readDate('2024-01-02', 'en'), new Date('2024-01-02')],
  [core.decode(new Uint8Array([0xe9]), 'windows-1252').text, 'é'],
  [core.displayUrl('https://example.com/a'), 'https://example.com/a'],
  [core.fillUrl('https://example.com/{id}', 'a b'), 'https://example.com/a%20b'],
  [
    [core.isRecord({}), core.isRecord([])],
    [true, false],
  ],
  [core.parseJson('{"a":1}', 'a.json', 1), { a: 1 }],
  [core.preview('a', 10), '"a"'],
  [
    [core.wordCount()(prose), core.readingTime({ wordsPerMinute: 1, charactersPerMinute: 1 })(prose)],
    [3, 3],
  ],
  [core.excerpt({ length: 50 })(prose), 'One two three'],
  [(await core.renderPlainMarkdown('*a*')).trim(), '<p><em>a</em></p>'],
  [core.sanitizeHtml('<b onclick="a()">a</b>'), '<b>a</b>'],
  [documents.escapeHtml('<'), '&lt;'],
  [documents.formatSource(org, {}, { base: 'content' }, 'build').name, 'org'],
  [(await (await documents.shikiHighlighter('nord')).highlight('a', undefined)).includes('a'), true],
  [
    [directionOf('ar'), i18nPaths([], { drafts: true })],
    ['rtl', []],
  ],
  [translationReport([], { locales: ['de'] }).map(({ locale, missing }) => [locale, missing]), [['de', []]]],
];
for (const [actual, expected] of results) assert.deepEqual(actual, expected);
