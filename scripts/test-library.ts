import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import {
  modules,
  nativeModules,
  openGuest,
  type Report,
  runInGuest,
  runNatively,
} from '../library/tests/suite.ts';

const program = new Command('npm run test:library --')
  .description("Runs the library's tests in the guest, on every installed bash.")
  .option('--native <path...>', 'run on these bash executables of this machine instead')
  .addOption(new Option('--module <name...>', 'test only these').choices(modules))
  .parse();
const { native, module: chosen = modules } = program.opts<{ native?: string[]; module?: string[] }>();

async function testShell(title: string, run: (module: string) => Report | Promise<Report>): Promise<void> {
  console.log(title);
  for (const module of chosen) {
    if (native && !nativeModules.includes(module)) {
      console.log(`  skip ${module.padEnd(8)} changes the system, so it runs only in the guest`);
      continue;
    }
    const start = performance.now();
    const { cases, skipped, problems } = await run(module);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const count = `${cases} cases${skipped ? `, ${skipped} skipped` : ''}`;
    console.log(`  ${problems ? 'FAIL' : 'ok  '} ${module.padEnd(8)} ${count}, ${seconds} s`);
    if (problems) {
      console.log(problems.replace(/^/gm, '       '));
      process.exitCode = 1;
    }
  }
}

function findBash(given: string): { path: string; version: string } {
  // npm runs scripts in the project's root, and keeps the folder that it was called from in INIT_CWD.
  const path = given.includes('/') ? resolve(process.env.INIT_CWD ?? '', given) : given;
  const { stdout, error } = spawnSync(path, ['-c', 'printf %s "$BASH_VERSION"'], { encoding: 'utf8' });
  if (error) program.error(`Could not start ${path}: ${error.message}`);
  if (!/^\d+\.\d+/.test(stdout)) program.error(`${path} is not bash.`);
  return { path, version: stdout };
}

if (native) {
  for (const { path, version } of native.map(findBash)) {
    await testShell(`bash ${version} (${path})`, (module) => runNatively(path, module));
  }
} else {
  const sandbox = await openGuest().catch((error: Error) => program.error(error.message));
  try {
    for (const { id, name, version } of sandbox.shells) {
      if (name === 'bash')
        await testShell(`bash ${version} (guest)`, (module) => runInGuest(sandbox, id, module));
    }
  } finally {
    await sandbox.close();
  }
}
console.log(process.exitCode ? 'Some tests failed.' : 'All tests passed.');
