import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFiles } from '../support/files.ts';
import { png } from '../support/images.ts';

const SENTENCE =
  'The collector receives, processes and exports what the services of a system report about themselves. ';

function sections(index: number, write: (title: string, prose: string, code: string) => string): string {
  const code = `const span = tracer.startSpan('step-${index}');\nspan.end();\n`.repeat(4);
  return Array.from({ length: 5 }, (_, part) => write(`Part ${part}`, SENTENCE.repeat(10), part % 2 ? code : '')).join(
    '\n',
  );
}

const GENERATORS = {
  opentelemetry: (index) => [
    `${['en', 'en', 'ja', 'es'][index % 4]}/docs/page-${index % 4 === 1 ? index : index - (index % 4)}.md`,
    `---\ntitle: Page ${index}\nweight: ${index}\n---\n${sections(index, (title, prose, code) => `## ${title}\n\n${prose}\n\n${code && `\`\`\`js\n${code}\`\`\`\n`}`)}`,
  ],
  'hibernate-blog': (index) => [
    `posts/post-${index}.adoc`,
    `= Post ${index}\n\n${sections(index, (title, prose, code) => `== ${title}\n\n${prose}\n\n${code && `[source,js]\n----\n${code}----\n`}`)}`,
  ],
  doomemacs: (index) => [
    `module-${index}/README.org`,
    `#+title: Module ${index}\n\n${sections(index, (title, prose, code) => `* ${title}\n${prose}\n${code && `#+begin_src js\n${code}#+end_src\n`}`)}`,
  ],
};

/** Fills `folder` with a corpus, or with generated files of its kind when no corpora were given. */
export function fillWith(name: keyof typeof GENERATORS, corpora: string | undefined, folder: string): void {
  if (corpora) cpSync(join(corpora, name), folder, { recursive: true });
  else writeFiles(folder, Object.fromEntries(Array.from({ length: 600 }, (_, index) => GENERATORS[name](index))));
  // A corpus may be read-only, and a copy keeps that.
  for (const entry of ['', ...readdirSync(folder, { recursive: true })]) chmodSync(join(folder, entry), 0o755);
}

export function shortPost(index: number): string {
  const fields = `title: Post ${index}\ndate: 2024-05-06\ntags: [astro, tag-${index % 50}]`;
  return `---\n${fields}\n---\n## Start\n\n${SENTENCE.repeat(8)}\n\nSee [the first](post-0.md).\n`;
}

/** Markdown files of about 1 KB, each with a link. */
export function shortPosts(folder: string, length: number): Record<string, string> {
  return Object.fromEntries(Array.from({ length }, (_, index) => [`${folder}/post-${index}.md`, shortPost(index)]));
}

/** The corpora come without their images, on which a build with `glob()` fails. This adds a small one for each. */
export function addMissingImages(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true }).filter((one) => one.endsWith('.md'))) {
    const text = readFileSync(join(folder, name), 'utf8');
    const written = /(?:!\[[^\]]*\]\(\s*<?|^\[[^\]]+\]:\s+)([^\s():>]+\.(?:png|jpe?g|gif|svg|webp))/gim;
    for (const [, src] of text.matchAll(written)) {
      const path = join(dirname(name), decodeURI(src));
      const image = src.endsWith('.svg') ? '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>' : png(4);
      if (!src.startsWith('/') && !existsSync(join(folder, path))) writeFiles(folder, { [path]: image });
    }
  }
}
