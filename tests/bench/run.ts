// npm run bench -- [suite…] [--corpora=folder]
import { cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const SUITES = [
  'json',
  'documents',
  'links',
  'markdown',
  'markup',
  'shapes',
  'rendering',
  'table',
  'asciidoc',
  'i18n',
  'org',
  'starlight',
  'github',
  'html',
  'feed',
  'images',
  'query',
  'prose',
  'cli',
  'live',
  'live-queries',
  'live-files',
  'dev',
  'formats',
];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { corpora: { type: 'string' } } });
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". The suites are ${SUITES.join(', ')}.`);

console.log(
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
for (const name of positionals.length ? positionals : SUITES) {
  console.log(`\n${name}`);
  const suite = await import(`./${name}.ts`);
  await suite.default(values.corpora && resolve(values.corpora));
}
