import type { StateCore } from 'markdown-it';

/** Moves the `[ ]` or `[x]` that starts a list item from its text to its paragraph, as an `info` of `todo` or `done`. */
export function markTasks({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    if (token.type !== 'list_item_open') return;
    const [paragraph, text] = [tokens[index + 1], tokens[index + 2]];
    if (paragraph?.type !== 'paragraph_open' || !text) return;
    const box = /^\[([ \t\nx])\][ \t\n]/i.exec(text.content);
    if (!box) return;
    paragraph.info = box[1]?.trim() ? 'done' : 'todo';
    text.content = text.content.slice(box[0].length);
  });
}
