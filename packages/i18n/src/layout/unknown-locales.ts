import type { Problem, SourceContext } from '@loadstar/core/live';
import type { Document } from '@loadstar/documents/live';
import { type Locales, looksLikeLocale } from '../locales.ts';
import type { FileName, Scheme } from './schemes.ts';

type UnknownLocale = NonNullable<FileName['unknownLocale']> & { document: Document };

/**
 * Looks at each folder or suffix that is spelled like a locale, but is not configured. `hr/` may be Croatian, or a
 * department. If its files are named like other pages they are translations, which must not appear in the default
 * locale, and so each gets a problem. Otherwise there is a warning.
 */
export function checkUnknownLocales(
  documents: Document[],
  scheme: Scheme,
  locales: Locales,
  warn: SourceContext['warn'],
): Map<Document, Problem[]> {
  const paths = new Set<string>();
  const bySpelling = new Map<string, [UnknownLocale, ...UnknownLocale[]]>();
  for (const document of documents) {
    const { path, unknownLocale } = scheme.read(document.name, locales);
    paths.add(path);
    if (!unknownLocale) continue;
    const others = bySpelling.get(unknownLocale.spelling);
    if (others) others.push({ ...unknownLocale, document });
    else bySpelling.set(unknownLocale.spelling, [{ ...unknownLocale, document }]);
  }

  const problems = new Map<Document, Problem[]>();
  const { name: defaultLocale } = locales.default;
  for (const [spelling, files] of bySpelling) {
    if (!looksLikeLocale(spelling)) continue;
    const [{ kind, document: first }] = files;
    const finding = `the ${kind} "${spelling}" looks like a locale, but is not configured`;
    // Any folder may have an index, or share a name or two with another.
    const named = files.filter(({ path }) => kind === 'suffix' || !/^_?index$/.test(path));
    if (named.filter(({ path }) => paths.has(path)).length <= named.length / 2) {
      warn(`In ${first.name}, ${finding}, so its files count as ${defaultLocale}.`, { kind: 'unknown-locale' });
      continue;
    }
    const marked = kind === 'folder' ? `move it into ${defaultLocale}/` : `add the suffix .${defaultLocale}`;
    const message = `${finding}. Add it to \`locales\`, or leave it out with \`pattern\`. If it is no locale, ${marked}`;
    for (const { document } of files) problems.set(document, [{ message }]);
  }
  return problems;
}
