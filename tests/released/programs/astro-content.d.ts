// Stands for the types that Astro generates for a site.
declare module 'astro:content' {
  export type CollectionKey = 'posts';
  export type CollectionEntry<Name extends CollectionKey> = {
    id: string;
    collection: Name;
    data: { title: string; tags: string[] };
  };
}
