import { asciidocLoader } from '@loadstar/asciidoc';

export const loader = (options = {}) =>
  asciidocLoader({ base: 'docs', route: '/[...id]/', sourceHighlighter: false, ...options });

/** With `options`, the name of each document that is rendered is added to `rendered`. */
export function watchRenders() {
  const rendered = [];
  const extensions = [
    (registry) =>
      registry.treeProcessor(function () {
        this.process((document) => void rendered.push(document.getAttribute('docname')));
      }),
  ];
  return { rendered, options: { extensions, version: 1 } };
}
