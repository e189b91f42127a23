import { liveAsciidocLoader } from 'loadstar/asciidoc/live';
import { liveOrgLoader } from 'loadstar/org/live';
import { scratchFolder, writeFiles } from '../support/files.ts';
import { checkout } from '../support/site.ts';
import { ratio, row, seconds, sideBySide } from './measure.ts';

const PIECES = 1000;

// Each document is one piece, many times over.
const SHAPES = {
  org: {
    changelog: (n) => `* Release ${n}\n** Fixed\nSome *text*.\n- one\n- two\n`,
    'paragraphs with sound links': (n) => `See [[file:b.org::Set up][this]] and https://example.com/${n}.\n\n`,
    'a list of broken links': (n) => `- [[file:gone.org][${n}]] [[nowhere]]\n`,
    'a paragraph of links': (n) => `See https://example.com/${n} or file:b.org\n`,
    'footnotes and inline code': (n) => `Text[fn:${n}] src_sh{ls}\n\n[fn:${n}] Note\n\n\n`,
    'tables and code': (n) => `#+CAPTION: ${n}\n| a | b |\n#+begin_src sh\nls\n#+end_src\n`,
    'private subtrees': (n) => `* A\n:PROPERTIES:\n:ID: ${n}\n:END:\n[[id:${n}]]\n* B :noexport:\nText\n`,
  },
  adoc: {
    changelog: (n) => `== Release ${n}\n\n=== Fixed\n\nSome *text*.\n\n* one\n* two\n\n`,
    'paragraphs with sound links': (n) => `[#p${n}]\nSee xref:b.adoc[] and <<p${n}>>.\n\n`,
    'a list of broken links': (n) => `* xref:gone.adoc[] <<nowhere${n}>>\n`,
    'a paragraph of links': (n) => `See <<nowhere${n}>> or xref:b.adoc[]\n`,
    footnotes: (n) => `Text footnote:[Note ${n}]\n\n`,
  },
};

async function cost(extension: string, piece: (n: number) => string, count: number) {
  const { root, remove } = scratchFolder(`${checkout}/node_modules/.cache`);
  const text = Array.from({ length: count }, (_, n) => piece(n)).join('');
  writeFiles(root, { [`docs/a.${extension}`]: text, 'docs/b.org': '* Set up', 'docs/b.adoc': '= B' });
  const create = extension === 'org' ? liveOrgLoader : liveAsciidocLoader;
  const loader = create({ root, base: 'docs', route: '/[id]/', sourceHighlighter: false, onBrokenLink: 'ignore' });
  const { warn } = console;
  console.warn = () => {};
  try {
    const started = process.cpuUsage();
    const entry = await loader.loadEntry({ filter: { id: 'a' } });
    if (!entry?.rendered) throw entry?.error;
    const { user, system } = process.cpuUsage(started);
    return { seconds: (user + system) / 1e6, megabytes: 0 };
  } finally {
    console.warn = warn;
    remove();
  }
}

export default async function () {
  for (const [extension, shapes] of Object.entries(SHAPES)) {
    for (const [name, piece] of Object.entries(shapes)) {
      const { short, long } = await sideBySide({
        short: () => cost(extension, piece, PIECES),
        long: () => cost(extension, piece, PIECES * 10),
      });
      row(
        `.${extension}, ${name}: CPU for ten times as much`,
        ratio(long, short),
        { atMost: 12 },
        seconds(long, short),
      );
    }
  }
}
