// Names what the terminal holds and the project cannot, while it is still there.
import { formatBytes } from '../../../base/bytes.ts';
import { repositoryOf } from '../../../files/extras.ts';
import { PROJECT_LIMIT } from '../../../files/limits.ts';
import { quotePath } from '../../../files/paths.ts';
import type { LeftOut } from '../../../sandbox/index.ts';

const MAX_NAMED = 3;

const SENTENCES: Record<LeftOut['reason'], (names: string) => string> = {
  size: (names) =>
    `There is no room for ${names}: a project holds ${formatBytes(PROJECT_LIMIT.bytes)} and ${PROJECT_LIMIT.files} files.`,
  name: (names) => `A project cannot use the name of ${names}.`,
  'special-file': (names) => `Named pipes and sockets are not kept: ${names}.`,
  'hard-link': (names) => `Hard links are kept as separate copies: ${names}.`,
  owner: (names) => `The owner of ${names} is not kept.`,
};

/** Such as `a, b, c and 2 more`. */
export function listSome(names: readonly string[]): string {
  const rest = names.length - MAX_NAMED;
  return new Intl.ListFormat('en-GB').format(
    rest > 0 ? [...names.slice(0, MAX_NAMED), `${rest} more`] : names,
  );
}

/** Nothing, if all is kept. */
export function describeLeftOut(leftOut: readonly LeftOut[]): string | undefined {
  if (leftOut.length === 0) return undefined;
  const sentences = Object.entries(SENTENCES).flatMap(([reason, sentence]) => {
    const paths = leftOut.filter((item) => item.reason === reason).map(({ path }) => path);
    const names = paths
      .sort()
      .map((path) => (path === '.' ? 'the rest of the home folder' : quotePath(path)));
    return names.length > 0 ? sentence(listSome(names)) : [];
  });
  const hasLargeRepository = leftOut.some(({ path, reason }) => reason === 'size' && repositoryOf(path));
  const advice = hasLargeRepository
    ? ['A repository is kept as it last fitted, and git gc may make it fit again.']
    : [];
  return ['Some things are only in the terminal.', ...sentences, ...advice].join(' ');
}
