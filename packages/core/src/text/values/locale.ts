// Scraped pages choose the keys.
const MOST_KEPT = 100;

/** Remembers what `make` gives, since an `Intl` formatter takes longer to build than a page takes to read. */
export function perLocale<Value>(make: (key: string) => Value): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => {
    if (!made.has(key)) {
      if (made.size >= MOST_KEPT) made.clear();
      made.set(key, make(key));
    }
    return made.get(key) as Value;
  };
}

const supported = perLocale((tag) => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
});

/** The tag in its canonical form, if `Intl` has data for it. Otherwise `Intl` would use the machine's own locale. */
export function knownLocale(tag: string | null | undefined): string | undefined {
  return tag ? supported(tag) : undefined;
}

/** With the digits of every script as 0 to 9, one kind of space, and no marks of direction. */
export function plainDigits(text: string): string {
  return text
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[^\P{Nd}0-9]/gu, (digit) => {
      // Unicode keeps each set of digits in a row, from its zero.
      const code = digit.codePointAt(0) as number;
      let zero = code;
      while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
      return String((code - zero) % 10);
    })
    .trim();
}

/** The words of a text, in lower case and without accents, since people are careless about both. */
export function wordsIn(text: string): string[] {
  const bare = text.toLowerCase().normalize('NFD');
  return bare.replace(/[\u0300-\u036f]/g, '').match(/[\p{L}\p{M}]+/gu) ?? [];
}
