import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { quote } from 'shlex';
import { mapConcurrently } from '../../base/concurrently.ts';
import type { StepProof } from '../../workshop/check/prove.ts';
import { PACK_EXTENSION } from '../../workshop/file-kinds.ts';
import type { Step } from '../../workshop/workshop.ts';
import { collect, jobsOption } from '../options.ts';

export function register(program: Command): void {
  const workshop = program.command('workshop').description('write, prove and pack workshops');
  workshop
    .command('new')
    .description('write a small, working workshop to start from')
    .argument('<dir>', 'a folder that is empty or does not exist yet')
    .action(create);
  workshop
    .command('check')
    .description('prove that every solution passes, and that every start and wrong answer fails')
    .argument('<dir>', "the workshop's folder")
    .option('--step <id>', 'only this step; may be repeated', collect)
    .addOption(jobsOption())
    .action(check);
  workshop
    .command('pack')
    .description('make one file that the page opens by drop or URL')
    .argument('<dir>', "the workshop's folder")
    .option('-o, --output <file>', 'default: ID.workshop')
    .action(pack);
}

async function create(folder: string): Promise<void> {
  const { scaffoldWorkshop } = await import('../../workshop/node/scaffold.ts');
  await scaffoldWorkshop(folder);
  console.log(`Wrote a workshop of two steps in ${folder}. Next:`);
  console.log(`  bashlab serve --workshop ${quote(folder)}`);
  console.log(`  bashlab workshop check ${quote(folder)}`);
}

async function check(folder: string, options: { step?: string[]; jobs: number }): Promise<void> {
  const { readWorkshop } = await import('../../workshop/node/read-workshop.ts');
  const { proveStep } = await import('../../workshop/check/prove.ts');
  const { formatProof, formatProofSummary } = await import('../../workshop/check/describe.ts');
  const { createSandbox } = await import('../../sandbox/node/index.ts');
  const { workshop } = await readWorkshop(folder);
  const steps = options.step?.map((name) => findStep(workshop.steps, name)) ?? workshop.steps;

  const proofs: StepProof[] = [];
  const sandbox = await createSandbox({ jobs: options.jobs });
  try {
    for (const pending of mapConcurrently(steps, sandbox.jobs, (step) =>
      proveStep(sandbox, workshop, step),
    )) {
      const proof = await pending;
      proofs.push(proof);
      console.log(formatProof(proof));
    }
  } finally {
    await sandbox.close();
  }
  console.log(`\n${formatProofSummary(proofs)}`);
  if (proofs.some(({ problems }) => problems.length > 0)) process.exitCode = 1;
}

function findStep(steps: Step[], name: string): Step {
  const step = steps.find(({ id, folder }) => id === name || folder === `steps/${name}`);
  if (step) return step;
  throw new Error(`there is no step "${name}"; the steps are ${steps.map(({ id }) => id).join(', ')}`);
}

async function pack(folder: string, { output }: { output?: string }): Promise<void> {
  const { readWorkshop } = await import('../../workshop/node/read-workshop.ts');
  const { packWorkshop } = await import('../../workshop/pack.ts');
  const { explainFileError } = await import('../../files/node/file-error.ts');
  const { workshop, tree } = await readWorkshop(folder);
  const file = output ?? workshop.id + PACK_EXTENSION;
  if (Object.keys(tree).some((path) => resolve(folder, path) === resolve(file))) {
    throw new Error(`${file} is one of the workshop's own files. Choose another name.`);
  }
  await writeFile(file, packWorkshop(tree)).catch((error: unknown) => {
    throw explainFileError(error, file);
  });
  console.log(file);
}
