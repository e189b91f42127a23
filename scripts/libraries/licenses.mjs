import { readdirSync, readFileSync } from 'node:fs';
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
  return parts.slice(0, start + (parts[start].startsWith('@') ? 2 : 1)).join('/');
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (!PERMISSIVE.includes(license))
    throw new Error(`${name} is licensed ${license}, and must not be copied into dist/`);
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} has no licence file to ship with its copy`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}
