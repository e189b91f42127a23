import type { Problem } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import type { RenderScope } from './scope.ts';

/** Something that a render has to say. It is stored with the HTML, so that a warm build says it too. */
export interface Note {
  /**
   * A `broken` link and a `missing` image or include follow `onBrokenLink`, and `anchor` follows `onBrokenAnchor`.
   * `unrouted` needs no message.
   */
  kind: 'warning' | 'broken' | 'missing' | 'anchor' | 'unrouted';
  message: string;
  path: string;
  line?: number | undefined;
  /** The link that a `broken` note is about, if the HTML still has it. */
  href?: string | undefined;
  /** For a `warning`: the kind that it counts as in the log. */
  logKind?: string | undefined;
}

/** Logs the notes that are warnings, and gives those that make the entry invalid. */
export function report(notes: Note[], { scope, document }: { scope: RenderScope; document: Document }): Problem[] {
  const { options, folder, context } = scope;
  const problems: Problem[] = [];
  for (const { kind, message, path, line, logKind = message } of notes) {
    const action = actionFor(kind, scope);
    if (action === 'ignore') continue;
    const place = `${folder.files.describe(path)}${line ? `:${line}` : ''}`;
    if (kind === 'unrouted')
      context.warn('Some links lead to source files. Set `route`, so that they lead to their pages.');
    else if (action === 'warn') context.warn(`${place}: ${message}`, { kind: kind === 'warning' ? logKind : kind });
    else {
      const wayOut = kind === 'missing' && !options.onBrokenLink ? ". To publish it so, set onBrokenLink: 'warn'" : '';
      if (path === document.path) problems.push({ message: message + wayOut, line });
      else problems.push({ message: `${message} (${place})${wayOut}` });
    }
  }
  return problems;
}

function actionFor(kind: Note['kind'], { options, folder }: RenderScope): 'warn' | 'fail' | 'ignore' {
  if (kind === 'warning') return 'warn';
  if (kind === 'anchor') return options.onBrokenAnchor ?? 'warn';
  // A mistake in a remote tree is not one that the site's owner can mend.
  return options.onBrokenLink ?? (kind === 'missing' && !folder.isRemote ? 'fail' : 'warn');
}
