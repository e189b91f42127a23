import { expect, test, vi } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';
import { GROWTH_HOOKS, TIME_HOOKS } from '../src/limits/hooks.ts';
import { loader } from './support.ts';

const TEXT = `= Title
:name: value

== First

== After <<First>>

{name} {counter:n} *bold* +literal+ footnote:[A note]

.Caption
[source,js,highlight=1..999999999]
----
a
----

[cols=2]
|===
|a a|b
|===

,===
"a,b",c
,===
`;

test('Asciidoctor still has and calls each private method on which a limit rests', async () => {
  const hooks = [GROWTH_HOOKS, TIME_HOOKS].flatMap(Object.entries).map(([name, hook]) => ({
    name,
    spy: vi.spyOn(hook, hook.before ? 'before' : 'after'),
  }));
  await loadOnce(loader({ from: remoteTree({ 'docs/a.adoc': TEXT }), sourceHighlighter: 'prism' }));
  expect(hooks.filter(({ spy }) => spy.mock.calls.length === 0).map(({ name }) => name)).toEqual([]);
});

test.each([
  ['footnotes', 'footnote:[a]\n\n'.repeat(10_002), '10,000 footnotes'],
  [
    'references by title in headings',
    Array.from({ length: 2100 }, (_, n) => `== A ${n} <<No Such>>\n\n`).join(''),
    '2,000,000 anchors',
  ],
])('the private state that counts the %s of a remote file is still there', async (_, text, shape) => {
  const error = await failureOf(loader({ from: remoteTree({ 'docs/a.adoc': text }) }));
  expect([error.code, error.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining(shape)]);
});
