import { basename, resolve } from 'node:path';
import { readMounts } from '../../files/node/read-folder.ts';
import { readWorkTree } from '../../files/node/read-work-tree.ts';
import { isMountName } from '../../files/paths.ts';
import type { CommandOptions } from '../../sandbox/index.ts';

/** The options that say what a command or a script finds around it. */
export interface SettingFlags {
  dir?: string;
  ignore?: boolean;
  env?: Record<string, string>;
  mount?: string[];
}

type Setting = Pick<CommandOptions, 'folder' | 'folderName' | 'env' | 'mounts'>;

export async function readSetting(
  { dir, ignore, env, mount = [] }: SettingFlags,
  exclude: readonly string[] = [],
): Promise<Setting> {
  const onNotice = (message: string) => console.error(`bashlab: ${message}`);
  const mounts = await readMounts(mount, { onNotice });
  if (dir === undefined) return { env, mounts };
  const name = basename(resolve(dir));
  const folder = await readWorkTree(dir, { ignore, exclude, onNotice });
  return { env, mounts, folder, folderName: isMountName(name) ? name : undefined };
}
