// A spreadsheet exports TRUE and FALSE in the language of its user, pandas writes `1.0`, and `nil` is Org's.
const YES = new Set(
  'true t yes y on 1 1.0 x ✓ ✔ wahr ja vrai oui verdadero verdadeiro si sí sì sim vero waar sant prawda истина'.split(
    ' ',
  ),
);
const NO = new Set(
  'false f nil no n off 0 0.0 falsch nein faux non falso não onwaar nee nej falskt fałsz ложь'.split(' '),
);

/** For formats whose values are all text. */
export function readBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  if (YES.has(word)) return true;
  return NO.has(word) ? false : undefined;
}
