import { expect, test } from 'vitest';
import { AddressLines } from '../src/links/address-lines.ts';

const TEXT = `See b.md, or step #two.
[one](b.md#one)
[other](c.md#two)
[two](b.md?tab=2#two)
[here](#two)
xref:guide#größe[]
[[file:notes.org::#custom]] [[file:notes.org::*Set up]]
[site](/docs/b/#two)
xref:{target}#lost[]`;

test.each([
  ['b.md', 2],
  ['b.md#one', 2],
  ['c.md#two', 3],
  ['b.md?tab=2#two', 4],
  ['#two', 5],
  ['../pages/guide.adoc#gr%C3%B6%C3%9Fe', 6],
  ['notes.org#custom', 7],
  ['notes.org#set-up', 7],
  ['/docs/b/#two', 8],
  ['elsewhere.adoc#lost', 9],
  ['#nowhere', undefined],
])('finds %s on line %s', (address, line) => {
  expect(new AddressLines(new Map([['a.md', TEXT]])).find(address).line).toBe(line);
});
