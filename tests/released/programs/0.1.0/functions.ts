// Calls the functions that are not loaders.
import assert from 'node:assert/strict';
import { z } from 'astro/zod';
import * as core from 'loadstar/core';
import * as documents from 'loadstar/documents';
import { LiveGithubReleasesLoaderError } from 'loadstar/github/live';
import { directionOf, i18nPaths, translationReport } from 'loadstar/i18n';
import { org } from 'loadstar/org';

const error = new core.LoaderError('UNAVAILABLE', 'Down', { hint: 'Wait.', cause: 1, status: 503, retryAfter: 2 });
const visited: string[] = [];
await core.each(['a', 'b'], 1, async (item, index) => void visited.push(item + index));
const checks = { url: core.urlOption, run: core.functionOption, charset: core.charsetOption, ...core.remoteChecks };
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
  [
    [core.isOutage(error), core.isNotFound(error), core.messageOf(error)],
    [true, false, 'Down'],
  ],
  [visited, ['a0', 'b1']],
  [await new core.SharedWork<number>().run('key', async () => 1), 1],
  [await core.importLazily(async () => 'module', 'name', 'importer'), 'module'],
  [core.optionsError('A loader', { url: 'https://example.com', run() {} }, checks), undefined],
  [core.optionsError('A loader', { a: 1 }, { a: z.string() })?.code, 'INVALID_OPTIONS'],
  [core.count(2, 'entry', 'entries'), '2 entries'],
  [core.date({ locale: 'de' }).parse('2.1.2024'), new Date('2024-01-02')],
  [core.readDate('2024-01-02', 'en'), new Date('2024-01-02')],
  [core.readBoolean('true'), true],
  [core.decode(new Uint8Array([0xe9]), 'windows-1252').text, 'é'],
  [[...core.fromBase64(core.toBase64(new Uint8Array([1, 2])))], [1, 2]],
  [core.displayUrl('https://example.com/a'), 'https://example.com/a'],
  [core.fillUrl('https://example.com/{id}', 'a b'), 'https://example.com/a%20b'],
  [
    [core.isCredentialName('authorization'), core.isRecord({}), core.isRecord([])],
    [true, true, false],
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
  [(await core.resolveMarkers({ id: 'a', data: { a: 1 } }, () => Promise.reject())).data, { a: 1 }],
  [documents.escapeHtml('<'), '&lt;'],
  [documents.fillRoute('/[id]', () => 'a'), '/a'],
  [documents.routeParameters('/[...id]').map(({ name, isRest }) => [name, isRest]), [['id', true]]],
  [documents.slugPath(documents.withoutExtension('My Notes/A.md')), 'my-notes/a'],
  [documents.plainLayout('own', undefined).name, 'own'],
  [documents.formatSource(org, {}, { base: 'content' }, 'build').name, 'org'],
  [documents.shikiThemeOption.parse('nord'), 'nord'],
  [(await (await documents.shikiHighlighter('nord')).highlight('a', undefined)).includes('a'), true],
  [
    [directionOf('ar'), i18nPaths([], { drafts: true })],
    ['rtl', []],
  ],
  [translationReport([], { locales: ['de'] }).map(({ locale, missing }) => [locale, missing]), [['de', []]]],
];
for (const [actual, expected] of results) assert.deepEqual(actual, expected);
