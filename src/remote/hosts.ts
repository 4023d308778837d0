// What can be told of an address at a glance. The page loads this at start-up, and the rest on first use.
import { suggestMountName } from '../files/paths.ts';

export const API_HOST = 'api.github.com';
export const RAW_HOST = 'raw.githubusercontent.com';
export const GIST_RAW_HOST = 'gist.githubusercontent.com';
export const MIRROR_HOSTS = { listing: 'data.jsdelivr.com', files: 'cdn.jsdelivr.net' };

/** Whether GitHub's API is needed to read it. The raw hosts are not among these: a page can read them as they are. */
export function isGitHubUrl(url: string): boolean {
  return /^https?:\/\/((www|gist|codeload)\.)?github\.com([/?#]|$)|^https:\/\/api\.github\.com\/repos\//i.test(
    url,
  );
}

/** Names every host that fetching `url` contacts, to follow "from" where the visitor is asked. */
export function describeHosts(url: string): string {
  const { host } = new URL(url);
  if (!isGitHubUrl(url)) return host;
  return `GitHub (${API_HOST} and ${host.startsWith('gist.') ? GIST_RAW_HOST : RAW_HOST})`;
}

/** An archive is named after its file, and any other part of a repository after the repository. */
export function mountNameForUrl(url: string): string {
  const address = url.replace(/[?#].*/s, '');
  if (!isGitHubUrl(url) || /\.(zip|tgz|tar|gz)$/i.test(address)) return suggestMountName(address);
  if (/^https?:\/\/gist\./i.test(url)) return 'gist';
  return suggestMountName(/\.com\/(?:repos\/)?[^/]+\/([^/]+?)(\.git)?(\/|$)/i.exec(address)?.[1] ?? '');
}
