import { expect, test } from 'vitest';
import { compareText } from '../src/query/compare.ts';

test.each([
  // The example of precedence in Semantic Versioning 2.0.0.
  '1.0.0-alpha 1.0.0-alpha.1 1.0.0-alpha.beta 1.0.0-beta 1.0.0-beta.2 1.0.0-beta.11 1.0.0-rc.1 1.0.0',
  '1.9.0 1.10.0-0 1.10.0-canary.3 1.10.0 1.10.0+build.5 1.10.1 2.0.0-next.1 2.0.0 10.0.0',
  '@a/cli@2.0.0-rc.1 @a/cli@2.0.0 @a/core@1.0.0 nightly v1.0.0-rc.1 v1.0.0',
  '3.12.9 3.13.0a1 3.13.0b2 3.13.0rc1 3.13.0',
  '4 5.1.beta1 5.1-RC1 5.1 5.1.1 5.1.1a 5.1.1w 5.2',
  '1.2 1.2-setup 1.2.1 1.10',
])('sorts %s', (written) => {
  const texts = written.split(' ');
  for (const [i, a] of texts.entries()) {
    expect(
      texts.map((b) => Math.sign(compareText(a, b))),
      a,
    ).toEqual(texts.map((_, j) => Math.sign(i - j)));
  }
});
