import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// In a process of its own, where nothing has loaded the parser yet.
test.runIf(process.features.typescript)(
  'MDX is parsed while the Markdown renderer is importing the same library',
  () => {
    const script = `
    import { mdxParser } from '../src/markdown/mdx.ts';
    import('satteri');
    console.log((await mdxParser())('[a](b.md)').children[0].children[0].url);`;
    const options = { cwd: new URL('.', import.meta.url), encoding: 'utf8' } as const;
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('b.md\n');
  },
);
