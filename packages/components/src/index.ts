export { Prose } from './prose.ts';
export type { ProseProps } from './prose-props.ts';
