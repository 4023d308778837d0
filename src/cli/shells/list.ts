import { DEFAULT_SHELL } from '../../sandbox/index.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { missingVersions } from './archive.ts';

export async function printShells(asJson: boolean): Promise<void> {
  const shells = await listShells();
  if (asJson) {
    console.log(JSON.stringify(shells, null, 2));
    return;
  }
  for (const { id, name, version } of shells) {
    console.log(`${id.padEnd(6)}${name} ${version}${id === DEFAULT_SHELL ? ' (default)' : ''}`);
  }
  const missing = missingVersions(shells);
  if (missing.length > 0) {
    console.error(`\nNot installed: ${missing.join(', ')}. To add one: bashlab shells add ${missing[0]}`);
  }
}
