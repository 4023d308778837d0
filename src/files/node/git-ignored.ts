// Asks git what it ignores, since only git knows all of its rules and which files are tracked in spite of them.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A repository's settings can name a file-system monitor, which git would start. */
const LIST = ['-c', 'core.fsmonitor=false', 'ls-files', '-z'];
const IGNORED = [...LIST, '--others', '--ignored', '--exclude-standard', '--directory'];
/** In a hook these name the hook's repository, whichever folder is asked about. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

async function git(folder: string, args: readonly string[]): Promise<string[]> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name)));
  const { stdout } = await promisify(execFile)('git', ['-C', folder, ...args], { env, maxBuffer: 2 ** 28 });
  return stdout.split('\0').filter(Boolean);
}

/** For a folder that is in no repository, such as an unpacked release. Its `.gitignore` files still count. */
async function listAsNewRepository(folder: string): Promise<string[]> {
  const empty = await mkdtemp(join(tmpdir(), 'bashlab-git-'));
  try {
    await git(empty, ['init', '--quiet', '--bare', '--template=']);
    return await git(folder, [`--git-dir=${empty}`, '--work-tree=.', ...IGNORED]);
  } finally {
    await rm(empty, { recursive: true, force: true });
  }
}

async function listInRepository(folder: string): Promise<string[]> {
  const ignored = await git(folder, IGNORED);
  const submodules = (await git(folder, [...LIST, '--stage']))
    .flatMap((line) => /^160000 [^\t]*\t(?!\.\/)(.+)/s.exec(line)?.[1] ?? [])
    .filter((path) => existsSync(join(folder, path, '.git')));
  for (const path of submodules) {
    const inside = await listInRepository(join(folder, path)).catch(() => []);
    ignored.push(...inside.map((name) => `${path}/${name}`));
  }
  return ignored;
}

/** The ignored files and folders, by path from `folder`. Rejects if git cannot be run. */
export async function listIgnored(folder: string): Promise<Set<string>> {
  const listed = await listInRepository(folder).catch(() => undefined);
  // A repository that ignores the whole folder, as one of dotfiles may, has no say in what lies inside it.
  const paths = listed && !listed.includes('./') ? listed : await listAsNewRepository(folder);
  return new Set(paths.map((path) => path.replace(/\/$/, '')));
}
