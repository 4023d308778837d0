// `npm run bench [-- NAME... --quick --against FOLDER]`. Each benchmark has a process to itself, and prints Markdown.
import { spawnSync } from 'node:child_process';
import { isQuick, names, otherBuild } from './options.ts';

/** Only these take the two options. */
const MAIN_TABLES = ['start', 'workloads'];
const BENCHMARKS = [...MAIN_TABLES, 'idle', 'memory', 'jobs', 'library', 'import', 'compat', 'trace'];

const options = [...(isQuick ? ['--quick'] : []), ...(otherBuild ? ['--against', otherBuild.root] : [])];
const usual = options.length > 0 ? MAIN_TABLES : BENCHMARKS;
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}", only ${BENCHMARKS.join(', ')}.`);

for (const name of names.length > 0 ? names : usual) {
  console.log(`## ${name}\n`);
  const script = [`bench/${name}.ts`, ...(MAIN_TABLES.includes(name) ? options : [])];
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', ...script], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
