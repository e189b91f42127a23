import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../tests/support/files.ts';
import { RecordStore } from '../src/store/record-store.ts';

function folderWith(...saves) {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  for (const records of saves) save(root, records);
  return root;
}

function save(folder, records, idsInUse?) {
  const store = new RecordStore(folder);
  for (const [key, text] of Object.entries(records)) store.add({ key, id: `${key}:${text.length}`, texts: ['', text] });
  store.save(idsInUse && new Set(idsInUse));
  store.close();
}

function textOf(store, key) {
  const id = store.find(key);
  return id && store.read(id, 1);
}

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
const bytesIn = (folder) => filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0);

test.each(['plain', 'Grüße 🙂', 'half \ud83d of a pair', '\ufeffmark', '\0', 'long '.repeat(400_000)])(
  'another process reads a text as it was (%#)',
  (text) => {
    expect(textOf(new RecordStore(folderWith({ a: text, b: 'next' })), 'a') === text).toBe(true);
  },
);

test('the newest record of a key is found', () => {
  expect(textOf(new RecordStore(folderWith({ a: 'old' }, { a: 'newer' })), 'a')).toBe('newer');
});

test('whichever byte of a file is damaged, a record is right or absent', () => {
  const folder = folderWith({ a: 'first', b: 'second' });
  const [file] = filesIn(folder);
  const whole = readFileSync(file);
  for (let index = 0; index < whole.length; index++) {
    writeFileSync(file, whole.with(index, whole[index] ^ 1));
    const store = new RecordStore(folder);
    const expected = index < 5 ? [undefined, 'second'] : index < 11 ? ['first', undefined] : [undefined, undefined];
    expect([textOf(store, 'a'), textOf(store, 'b')]).toEqual(expected);
    store.close();
  }
});

test.each([0, 3, 20])('a file that was cut to %i bytes reads as empty, and goes with the next save', (length) => {
  const folder = folderWith({ a: 'first' });
  truncateSync(filesIn(folder)[0], length);
  expect(new RecordStore(folder).find('a')).toBeUndefined();
  save(folder, { a: 'again' });
  expect(filesIn(folder)).toHaveLength(1);
  expect(textOf(new RecordStore(folder), 'a')).toBe('again');
});

test('what a killed process has left is removed', () => {
  const folder = folderWith({ a: 'first' });
  writeFileSync(join(folder, '0000000002-x.records-1.y.4194305.tmp'), 'half');
  save(folder, { b: 'second' });
  expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('two stores on one folder keep the records of both', () => {
  const folder = folderWith();
  const stores = [new RecordStore(folder), new RecordStore(folder)];
  for (const [index, store] of stores.entries())
    store.add({ key: `k${index}`, id: `${index}`, texts: ['', `t${index}`] });
  for (const store of stores) store.save();
  const store = new RecordStore(folder);
  expect([textOf(store, 'k0'), textOf(store, 'k1')]).toEqual(['t0', 't1']);
});

test('an open store reads on after another has dropped its records', () => {
  const folder = folderWith({ a: 'x'.repeat(2_000_000) });
  const open = new RecordStore(folder);
  save(folder, { b: 'small' }, ['b:5']);
  expect(bytesIn(folder)).toBeLessThan(1000);
  expect(textOf(open, 'a')).toHaveLength(2_000_000);
});

test('it stays within twice what is in use and a mebibyte, in few files', () => {
  const folder = folderWith({ stays: 'always' });
  for (let round = 0; round < 100; round++) {
    const length = round < 50 ? 300_000 : 10;
    save(folder, { [`k${round}`]: 'x'.repeat(length) }, ['stays:6', `k${round}:${length}`]);
    expect(bytesIn(folder)).toBeLessThan(2 * length + 2 ** 20 + 10_000);
    expect(filesIn(folder).length).toBeLessThanOrEqual(32);
  }
  expect(textOf(new RecordStore(folder), 'stays')).toBe('always');
});

test('a store that starts empty leaves nothing old for the next', () => {
  const folder = folderWith({ a: 'old' });
  const store = new RecordStore(folder, { startsEmpty: true });
  expect(store.find('a')).toBeUndefined();
  store.save();
  expect(new RecordStore(folder).find('a')).toBeUndefined();
});
