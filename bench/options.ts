// The command line of `npm run bench`, which main.ts passes on to each benchmark.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { repoRoot } from '../testing/cli.ts';

export interface Build {
  name: string;
  /** The folder that holds its `dist/`. */
  root: string;
}

const { values, positionals } = parseArgs({
  options: { against: { type: 'string' }, quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});

function findBuild(folder: string): Build {
  // npm runs scripts in the project's root, and keeps the folder that it was called from in INIT_CWD.
  const root = resolve(process.env.INIT_CWD ?? '', folder);
  if (existsSync(join(root, 'dist/site/index.html'))) return { name: 'the other build', root };
  throw new Error(`${root} has no dist/site. Run \`npm run build:release\` there first.`);
}

export const names = positionals;

/** Fewer rounds, and only what users wait for. */
export const isQuick = values.quick;

export const thisBuild: Build = { name: 'this build', root: repoRoot };

/** With `--against FOLDER`, it takes turns with this one, so that a change in the host's load reaches both. */
export const otherBuild = values.against === undefined ? undefined : findBuild(values.against);
