// For Loadstar's own packages. Any release may change it. It is bundled into a site's pages, so it stays small.

export { sharedWithSite } from './astro/live-site.ts';
export { isPointer, PART, type Pointer } from './store/render-record.ts';
export { type Row, Segment, type Span, segmentsIn } from './store/segment.ts';
