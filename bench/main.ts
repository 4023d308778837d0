// `npm run bench [-- NAME...]`. Each benchmark has a process to itself, and prints Markdown.
import { spawnSync } from 'node:child_process';

const BENCHMARKS = ['start', 'workloads', 'idle', 'memory', 'jobs', 'library', 'import', 'compat', 'trace'];
const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;

for (const name of names) {
  if (!BENCHMARKS.includes(name))
    throw new Error(`There is no benchmark "${name}", only ${BENCHMARKS.join(', ')}.`);
  console.log(`## ${name}\n`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', `bench/${name}.ts`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
