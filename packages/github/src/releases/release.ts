import { type Sanitizing, sanitizeWith } from '@loadstar/core/internal';
import { renderPlainMarkdown } from '@loadstar/core/live';
import type { Release } from '../fields.ts';
import { newNodeId } from './node-ids.ts';
import { notesOnSite } from './notes.ts';

type Author = NonNullable<Release['author']>;

/** What GraphQL and REST are both brought to. It is JSON, since it is cached. */
export interface RawRepository {
  /** Missing from what version 0.1 stored. */
  databaseId?: number | null | undefined;
  nameWithOwner: string;
  url: string;
  stargazerCount: number;
  isInOrganization: boolean;
  isPrivate: boolean;
  releases: RawRelease[];
  /** GitHub refused to list the older releases. */
  isCapped?: boolean | undefined;
}

export interface RawRelease
  extends Pick<Release, 'id' | 'url' | 'tagName' | 'isDraft' | 'isLatest' | 'isPrerelease' | 'createdAt' | 'assets'> {
  name: string | null;
  description: string | null;
  descriptionHTML: string | null;
  publishedAt: string | null;
  author: Author | null;
}

// After the start, a separator or a `v`: numbers with dots, and then a pre-release or a build.
const TAG = /^(?:(.+?)[@/_-])??[vV]?(\d+(?:\.\d+)+(?:[-+.]?[A-Za-z\d][\w.+-]*)?|(?<=[vV])\d+)$/;

// As in `curl-8_5_0`, from the days when a tag could have no dot.
const WITH_UNDERSCORES = /(?<=(?:^|[@/_-])[vV]?)(\d+(?:_\d+)+)(_(?=[A-Za-z]))?/;

function withDots(tag: string): string {
  if (/\d\.\d/.test(tag)) return tag;
  return tag.replace(WITH_UNDERSCORES, (_, numbers: string, gap) => numbers.replaceAll('_', '.') + (gap ? '-' : ''));
}

export function readTag(written: string): Pick<Release, 'versionNum' | 'packageName'> {
  const tag = withDots(written);
  const [, name, versionNum = /\d+(\.\d+)+[\w.+-]*$/.exec(tag)?.[0]] = TAG.exec(tag) ?? [];
  return { versionNum, packageName: name && !/^(releases?|rel|version|v)$/i.test(name) ? name : undefined };
}

/** The signed addresses in GitHub's HTML expire after five minutes. */
export function withLastingImages(text: string): string {
  return text.replace(
    /https:\/\/private-user-images\.githubusercontent\.com\/\d+\/\d+-([\da-f-]{36})\.\w+\?jwt=[\w.-]+/g,
    'https://github.com/user-attachments/assets/$1',
  );
}

// The two APIs spell an avatar's query, and a bot's login, differently.
function toAuthor({ login, url, avatarUrl }: Author): Author {
  return { login: login.replace(/\[bot\]$/, ''), url, avatarUrl: avatarUrl.replace(/\?.*/, '') };
}

export async function toRelease(raw: RawRelease, repository: RawRepository, sanitizing: Sanitizing): Promise<Release> {
  const [repoOwner = '', repoName = ''] = repository.nameWithOwner.split('/');
  const html = withLastingImages(
    raw.descriptionHTML || (raw.description ? await renderPlainMarkdown(raw.description) : ''),
  );
  const { url, tagName } = raw;
  const notes = notesOnSite(html, {
    url,
    tagName,
    repoUrl: repository.url,
    repoNameWithOwner: repository.nameWithOwner,
  });
  const publishedAt = raw.publishedAt ?? raw.createdAt;
  const release: Release = {
    id: newNodeId(raw.id, repository.databaseId),
    url: raw.url,
    name: raw.name?.trim() || raw.tagName,
    tagName: raw.tagName,
    ...readTag(raw.tagName),
    description: raw.description ? withLastingImages(raw.description) : undefined,
    descriptionHTML: sanitizeWith(notes, sanitizing) || undefined,
    isDraft: false,
    isLatest: raw.isLatest,
    isPrerelease: raw.isPrerelease,
    repoOwner,
    repoName,
    repoNameWithOwner: repository.nameWithOwner,
    repoUrl: repository.url,
    repoStargazerCount: repository.stargazerCount,
    repoIsInOrganization: repository.isInOrganization,
    createdAt: raw.createdAt,
    publishedAt,
    date: new Date(publishedAt),
    author: raw.author ? toAuthor(raw.author) : undefined,
    assets: raw.assets?.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
  };
  return Object.fromEntries(Object.entries(release).filter(([, value]) => value !== undefined)) as Release;
}
