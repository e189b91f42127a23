import * as fc from 'fast-check';

/** A text with two runs, as in `start aaaa middle bbbb end`. Each `§` in a run is the number of its repeat. */
export type Shape = [start: string, first: string, middle: string, second: string, end: string];

export function textOf([start, first, middle, second, end]: Shape, count: number): string {
  const run = (fragment: string) =>
    Array.from({ length: count }, (_, index) => fragment.replaceAll('§', String(index))).join('');
  return start + run(first) + middle + run(second) + end;
}

interface Syntax {
  /** What fragments are made of. */
  pieces: string[];
  /** The start, middle and end of a text. They put the runs where something may copy them, or read them again. */
  frames: [string, string, string][];
  /** A start that defines something long, and the piece that shows it again. */
  definitions?: [string, string][];
}

const LONG = 'x'.repeat(5000);
const WORDS = ['a', 'a§', ' ', '\n', '\n\n', '語'];

const html: Syntax = {
  pieces: [
    ...WORDS,
    ...`<p> </p> <div> </div> <b> </b> <i> <a> </a> <h2> </h2> <li> <ul> <table> </table> <tr> <td> <select> <option> <svg>
      <math> <template> <form> </form> <pre> <br> <picture> <source> <!-- --> < > " & &amp; , /`.split(/\s+/),
    ...['<i id=§>', '<a href=#a§>', '<img src=a>', '<h2 id=a>', '<body a§>', ' a§=b', '<p>x', '<div>x</div>'],
  ],
  frames: [
    ['', '', ''],
    ['<p><b title="', '">', ''],
    ['<p>', '</p>', ''],
    ['<base href="https://a.test/', '/">', ''],
    ['<img srcset="', '" style="', '">'],
    ['<p class="', '" ', '>'],
    ['<table>', '', '</table>'],
  ],
  definitions: [
    [`<p><b title=${LONG}>`, '<p>x'],
    [`<base href="/${LONG}/">`, '<img src=a>'],
  ],
};

const markdown: Syntax = {
  pieces: [
    ...WORDS,
    ...'* ** _ ~~ ` ``` [ ] ![ ]( ( ) [a] [^a] [^§] [a§] | |a |- < > <b> <p> <!-- & \\ " \' . - -- : @ www. https:// $ { }'.split(
      ' ',
    ),
    ...['> ', '- ', '1. ', '# ', '    ', '\t', '[a§]: b\n', '[^§]: b\n', '[a](#b§)', 'a\n', '---\n', '<i id=§>'],
  ],
  frames: [
    ['', '', ''],
    ['[a]: /', '\n\n', ''],
    ['[a]: /b "', '"\n\n', ''],
    ['[^a]: ', '\n\n', ''],
    ['|a|b\n|-|-\n', '\n', ''],
    ['# ', '\n\n', ''],
    ['```', '\n', '\n```'],
    ['[a](', ' "', '")'],
  ],
  definitions: [
    [`[a]: /${LONG}\n\n`, '[a] '],
    [`${'|a'.repeat(400)}\n${'|-'.repeat(400)}`, '\na'],
  ],
};

export const SYNTAXES = {
  html,
  markdown,
  mdx: { ...markdown, pieces: [...markdown.pieces, '<A>', '</A>', '<A />', '{a}', 'export const a§ = 1\n\n'] },
  svg: {
    pieces: [
      ...WORDS,
      ...`<g> </g> <svg> <x> </x> <text> &a; &amp; < > " ' <!-- <![CDATA[`.split(' '),
      '!ENTITY a "',
      ' a§="b"',
    ],
    frames: [
      ['<svg>', '', '</svg>'],
      ['<!DOCTYPE svg [<!ENTITY a "', '">]><svg>', '</svg>'],
      ['<svg><a href="', '" ', '/></svg>'],
      ['<svg><image href="data:image/svg+xml,', '', '"/></svg>'],
    ],
    definitions: [[`<!DOCTYPE svg [<!ENTITY a "${LONG}">]><svg>`, '&a;']],
  },
  asciidoc: {
    pieces: [
      ...WORDS,
      ...'* ** _ ` # ^ ~ + ++ +++ $$ [ ] [[ << >> (( )) { } {a} <<a>> <<a§>> [[a§]] | a| 9*| 9+| pass:[ footnote:[ footnote:a[] link: image: xref: https:// :: \\ & <'.split(
        ' ',
      ),
      ...[
        '*a ',
        '+a+ ',
        '* ',
        '. ',
        '== ',
        'a:: ',
        '|===\n',
        '----\n',
        '====\n',
        ':a: {a}{a}\n',
        'toc::[]\n',
        'footnote:a§[b]',
      ],
    ],
    frames: [
      ['', '', ''],
      [':a: ', '\n\n', ''],
      ['[#a]\n== ', '\n\n', ''],
      ['footnote:a[', ']\n\n', ''],
      ['|===\n', '\n', '\n|==='],
      ['= A\n:toc: macro\n\n', '\n\n', ''],
      [':imagesdir: ', '\n\n', ''],
    ],
    definitions: [
      [`:a: ${LONG}\n\n`, '{a} '],
      [`[#a]\n== ${LONG}\n\n`, '<<a>> '],
    ],
  },
  org: {
    pieces: [
      ...WORDS,
      ...'* / _ = ~ + ^ $ \\ \\( [ ] [[ ]] [[a]] [[#a]] [[a:b]] [fn:: [fn:a] [fn:§] << >> <<<a>>> { } {{{a}}} | |- @@ src_a{ https:// : <'.split(
        ' ',
      ),
      ...[
        '* ',
        '- ',
        '  ',
        '*a ',
        '#+begin_quote\n',
        '#+end_quote\n',
        ':A:\n',
        '[fn:§] a\n',
        '#+TOC: headlines\n',
        '#+A: b\n',
      ],
    ],
    frames: [
      ['', '', ''],
      ['#+MACRO: a ', '\n\n', ''],
      ['#+LINK: a https://a.test/', '\n\n', ''],
      ['* ', '\n:PROPERTIES:\n:CUSTOM_ID: a\n:END:\n', ''],
      ['[fn:a] ', '\n\n\n', ''],
      ['|', '\n', ''],
    ],
    definitions: [
      [`#+MACRO: a ${LONG}\n\n`, '{{{a}}} '],
      [`#+LINK: a https://a.test/${LONG}\n\n`, '[[a:b]] '],
    ],
  },
  yaml: {
    pieces: [
      ...WORDS,
      ...'[ ] { } , " \' # | *a *a, a, ?'.split(' '),
      '- ',
      '  ',
      ': ',
      'a§: b\n',
      'a§: *a\n',
      '&a§ ',
      'a§: {<<: *a}\n',
    ],
    frames: [
      ['', '', ''],
      ['a: &a ', '\nb: [', ']'],
      ['a: &a [', ']\n', ''],
      ['a: |\n  ', '\nb: "', '"'],
    ],
    definitions: [[`a: &a ${LONG}`, '\na§: *a #']],
  },
  toml: {
    pieces: [...WORDS, ...'[ ] { } , " \' # . a. 1 1, \\ ='.split(' '), 'a§ = 1\n', '[a§]\n', '[[a]]\n', 'b.a§ = 1\n'],
    frames: [
      ['', '', ''],
      ['a = [', ']\n', ''],
      ['[', 'a]\n', ''],
      ['a = """', '', '"""'],
      ["a = '''", "'''\nb = '''", "'''"],
      ['# ', '\n', ''],
    ],
  },
  csv: {
    pieces: [...WORDS, ...', ; " "" 1 . ( - ,a§ §,a'.split(' '), '\t', '\r\n', '\n§', '\n§,a'],
    frames: [
      ['id,list\n', '', ''],
      ['id,', '\n1', ''],
      ['id,list\n1,"', '', '"'],
      ['id,number\n1,"', '', '"'],
      ['', '\nid,list\n1,a', ''],
    ],
    definitions: [[`id,${LONG}`, '\n§,a']],
  },
} satisfies Record<string, Syntax>;

/** The same shapes for the same `seed`. */
export function shapesOf({ pieces, frames, definitions = [] }: Syntax, count: number, seed: number): Promise<Shape[]> {
  const fragment = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
  const framed = frames.map(([start, middle, end]) =>
    fc.tuple(fragment, fragment).map(([first, second]): Shape => [start, first, middle, second, end]),
  );
  const copying = definitions.map(([start, use]) => fragment.map((more): Shape => [start, use + more, '', '', '']));
  return fc.sample(fc.noBias(fc.oneof(...framed, ...copying.map((arbitrary) => ({ arbitrary, weight: 2 })))), {
    seed,
    numRuns: count,
  });
}

export function describeShape(shape: Shape): string {
  return JSON.stringify(shape).replace(LONG, `x×${LONG.length}`);
}
