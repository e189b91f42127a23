import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// Each of these lets us ship a copy, and asks only that its text goes with it.
const PERMISSIVE = ['BlueOak-1.0.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT'];

/** The licence of each package that one of these files belongs to. Throws for one that we may not ship. */
export function licenseNotices(paths) {
  const folders = new Set(paths.map(packageFolderOf));
  const notices = new Set([...folders].map(noticeOf));
  return [...notices].sort().join(`\n\n${'-'.repeat(80)}\n\n`);
}

function packageFolderOf(path) {
  const parts = path.replaceAll('\\', '/').split('/');
  const start = parts.lastIndexOf('node_modules') + 1;
  const folder = parts.slice(0, start + (parts[start].startsWith('@') ? 2 : 1)).join('/');
  // A library that another has built into its own files has no manifest, and comes under the licence of that one.
  return existsSync(join(folder, 'package.json')) ? folder : packageFolderOf(parts.slice(0, start - 1).join('/'));
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (!PERMISSIVE.includes(license))
    throw new Error(`${name} is licensed ${license}, and must not be copied into dist/`);
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file && !author) throw new Error(`${name} has no licence file to ship with its copy, and names no author`);
  if (!file) {
    const terms = `Its package has no licence file. The terms are at https://spdx.org/licenses/${license}.html`;
    return `${name} ${version} (${license})\n\nBy ${author.name ?? author}\n${terms}`;
  }
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}
