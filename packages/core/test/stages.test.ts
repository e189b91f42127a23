import { defineSource, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';

const entries = ['a', 'b'].map((id) => ({ id, data: {} }));
const sourceWith = (stages, more = {}) =>
  defineSource({ name: 'staged', isLocal: true, load: () => entries, stages: () => stages, ...more });
const rejectB = async () => new Map(Object.entries({ a: [], b: [{ message: 'has no author' }] }));

test('a source joins each stage in order, and `check` makes only the entries with problems invalid', async () => {
  const calls = [];
  const stages = {
    related: async () => void calls.push('related'),
    rendered: async (ids) => void calls.push(`rendered ${ids}`),
    check: rejectB,
    checked: async (skipped) => void calls.push(`skipped ${[...skipped]}`),
    ended: async (isStored) => void calls.push(`stored ${isStored}`),
  };
  const host = await loadOnce(toLoader(sourceWith(stages), { onInvalid: 'skip' }));
  expect([host.ids(), calls]).toEqual([['a'], ['related', 'rendered a,b', 'skipped b', 'stored true']]);
});

test('a throw in `ended` does not replace the error of the load', async () => {
  const ended = () => Promise.reject(new Error('Too late'));
  expect((await failureOf(toLoader(sourceWith({ check: rejectB, ended })))).message).toContain('has no author');
  expect((await failureOf(toLoader(sourceWith({ ended })))).message).toContain('Too late');
});

test('live, the listed ids go through no stage', async () => {
  const more = { listIds: () => ['a', 'b'], loadEntry: (id) => ({ id, data: {} }) };
  const loader = toLiveLoader(sourceWith({ check: rejectB }, more));
  expect((await loader.loadEntry({ filter: { id: 'b' } })).error.code).toBe('INVALID_ENTRY');
});

test('a local source cannot make a request', async () => {
  const load = ({ http }) => http.json('http://127.0.0.1/');
  expect((await failureOf(toLoader(sourceWith({}, { load })))).hint).toBe('Take `isLocal` out of it.');
});
