/** `blog-posts` as `BlogPosts`. */
export function pascalCase(collection: string): string {
  return collection.replace(/(?:^|[-_]+)(.?)/gu, (_, first: string) => first.toUpperCase());
}

export function exportName(collection: string): string {
  return `all${pascalCase(collection)}`;
}

/** Why these collections cannot each have a file and an export, a line for each problem. */
export function problemsInNames(collections: string[]): string[] {
  // In lower case, because some file systems ignore case.
  const owners = new Map<string, string>();
  return collections.flatMap((name) => {
    if (!/^\p{L}[\p{L}\p{Nd}_-]*$/u.test(name))
      return `the collection "${name}" must start with a letter, and have only letters, digits, - and _`;
    if (name.toLowerCase() === 'package') return `the collection "${name}" would replace the output's package.json`;
    if (exportName(name) === 'allDocuments')
      return `the collection "${name}" would be exported as allDocuments, which holds every collection`;
    const key = exportName(name).toLowerCase();
    const owner = owners.get(key);
    owners.set(key, name);
    return owner ? `the collections "${owner}" and "${name}" differ only in case or punctuation` : [];
  });
}
