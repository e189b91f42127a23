// Builds the manual, and then serves it. Starlight's search works only in a built site.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, preview } from 'astro';

const { values } = parseArgs({ options: { port: { type: 'string', default: '4322' } } });

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const config = { server: { host: '127.0.0.1', port: Number(values.port) } };
await build(config);
const { server } = await preview(config);
console.log(`\nThe Loadstar manual is at http://127.0.0.1:${server.address().port}/\n`);

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0));
