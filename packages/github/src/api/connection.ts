import { functionOption, LoaderError, type Source, urlOption } from '@loadstar/core/live';
import * as z from 'zod';

export interface ConnectionOptions {
  /**
   * With a token, many repositories share one GraphQL request. Without one, REST allows 60 requests an hour.
   * A function is called for each load.
   * @default the environment variable GITHUB_TOKEN, at build time also from `.env`
   */
  githubToken?: string | (() => string | undefined | Promise<string | undefined>) | undefined;
  /**
   * The API's root. For Enterprise Server, `https://HOST/api/v3`.
   * @default 'https://api.github.com'
   */
  baseUrl?: string | URL | undefined;
}

export const connectionChecks = {
  githubToken: z.union([z.string(), functionOption], 'expected a string or a function').optional(),
  baseUrl: urlOption.optional(),
};

const PUBLIC_API = 'https://api.github.com';
// An attachment's address on github.com redirects to one of these.
const PUBLIC_IMAGE_HOSTS = [
  'https://*.githubusercontent.com',
  'https://github-production-user-asset-6210df.s3.amazonaws.com',
];

// A request that names no version gets the oldest that its server still has. One that names a version fails once that
// is retired, and on an Enterprise Server from before it.
const RETIRED_HEADERS = { 'X-GitHub-Api-Version': '2022-11-28' };

export interface Addresses {
  /** With no slash at its end. */
  rest: string;
  graphql: string;
  /** Where people see repositories. */
  web: string;
  /** Serves public files outside the API's quota. Only github.com has one that is known. */
  raw: string | undefined;
}

export function addressesOf({ baseUrl = PUBLIC_API }: ConnectionOptions): Addresses {
  const rest = String(baseUrl).replace(/\/+$/, '');
  return {
    rest,
    graphql: `${rest.replace(/\/api\/v3$/, '/api')}/graphql`,
    web: rest.replace(/\/api\/v3$/, '').replace('//api.', '//'),
    raw: rest === PUBLIC_API ? 'https://raw.githubusercontent.com' : undefined,
  };
}

/** The members that all GitHub sources share. */
export function connectionOf(
  options: ConnectionOptions,
): Pick<Source, 'url' | 'headers' | 'unsentHeaders' | 'imageOrigins'> {
  const { rest, web } = addressesOf(options);
  return {
    url: rest,
    imageOrigins: rest === PUBLIC_API ? [web, ...PUBLIC_IMAGE_HOSTS] : [web],
    unsentHeaders: RETIRED_HEADERS,
    async headers(env) {
      const { githubToken } = options;
      const given = typeof githubToken === 'function' ? await githubToken() : githubToken;
      const token = (given ?? env('GITHUB_TOKEN'))?.trim();
      return { ...RETIRED_HEADERS, ...(token && { Authorization: `Bearer ${token}` }) };
    },
  };
}

const REPOSITORY_URL = /^(?:https?:\/\/[^/]+\/|git@[^:]+:|github\.com\/)([^/]+\/[^/#?]+)/;

/** `owner/repo`, from that or from a repository's URL. What passes is safe in a path and in a query. */
export function repoName(written: string): string | undefined {
  const text = written.trim();
  const path = REPOSITORY_URL.exec(text)?.[1] ?? text;
  const name = path.replace(/\.git$/, '');
  return /^\w[\w-]{0,99}\/(?!\.\.?$)[\w.-]{1,100}$/.test(name) ? name : undefined;
}

export const repoOption = z.string().refine(repoName, "expected owner/repo, or a repository's URL");

export function missingRepository(repo: string, cause?: unknown): LoaderError {
  return new LoaderError('NOT_FOUND', `The repository ${repo} does not exist, or is private`, {
    hint: 'A private one needs a token that can read it.',
    cause,
  });
}
