import { documentsLoader } from 'loadstar/documents';

// Loadstar's own manual.
export const docs = documentsLoader({
  base: '../docs',
  pattern: '*.md',
  route: '/docs/[id]/',
  computed: { title: ({ id, headings }) => headings[0]?.text ?? id },
});
