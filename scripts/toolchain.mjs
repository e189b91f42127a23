// Runs a script of package.json with Node 24 and pnpm 12, which it fetches, so that any Node with npm will do.
import { spawn } from 'node:child_process';

const words = process.argv.slice(2);
const unsafe = words.find((word) => !/^[\w@%+=:,./ -]+$/.test(word));
if (unsafe !== undefined) {
  console.error(
    `The argument ${JSON.stringify(unsafe)} has a character that the shell would act on. Use pnpm itself for this.`,
  );
  process.exit(2);
}

const command = `pnpm install --recursive --frozen-lockfile && pnpm run ${words.map((word) => `"${word}"`).join(' ')}`;
const npm = process.env.npm_execpath ?? '';
// Through npm's own entry point where it is known, because Windows cannot spawn `npm` without a shell.
const [program, ...first] = npm.endsWith('npm-cli.js') ? [process.execPath, npm] : ['npm'];
const child = spawn(program, [...first, 'exec', '--yes', '--package=node@24', '--package=pnpm@12', '--call', command], {
  stdio: 'inherit',
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));
