// The question that `serve` asks once: whether to fetch the old versions of bash.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { messageOf } from '../../base/errors.ts';
import { confirm } from '../../base/node/confirm.ts';
import { debianArchive, hostOf } from '../../debian/repositories.ts';
import { addedShellsFolder } from '../../sandbox/node/folders.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { listVersions } from '../../site/old-bash.ts';
import { addShells } from './add.ts';
import { estimateDownload, missingVersions } from './archive.ts';

const ANSWERS_FILE = 'answers.json';
const answersSchema = z.object({ format: z.literal(1), fetchOldBash: z.boolean() });

/** An answer that cannot be read is asked for again. */
async function readAnswer(): Promise<boolean | undefined> {
  try {
    const text = await readFile(join(addedShellsFolder(), ANSWERS_FILE), 'utf8');
    return answersSchema.parse(JSON.parse(text)).fetchOldBash;
  } catch {
    return undefined;
  }
}

async function rememberAnswer(fetchOldBash: boolean): Promise<void> {
  const answers: z.infer<typeof answersSchema> = { format: 1, fetchOldBash };
  await mkdir(addedShellsFolder(), { recursive: true });
  await writeFile(join(addedShellsFolder(), ANSWERS_FILE), `${JSON.stringify(answers)}\n`);
}

/** Resolves to the answer, or to nothing if nobody is there to give one. */
async function askAndFetch(versions: readonly string[]): Promise<boolean | undefined> {
  const range = versions.length > 2 ? `${versions[0]} to ${versions.at(-1)}` : listVersions(versions);
  const answer = await confirm(
    `Scripts often behave differently on older bash, such as the 3.2 of macOS.\nFetch bash ${range} from Debian's archive at ${hostOf(debianArchive())} (${estimateDownload(versions)})?`,
  );
  if (answer === undefined) return undefined;
  await rememberAnswer(answer).catch((error: unknown) => {
    console.error(`bashlab: The answer could not be saved. ${messageOf(error)}`);
  });
  if (answer)
    await addShells([], { allBash: true }).catch((error) => console.error(`bashlab: ${messageOf(error)}`));
  return answer;
}

/** A failed download is reported, and does not keep the site from being served. */
export async function offerOldBash(): Promise<void> {
  const findMissing = async () => missingVersions(await listShells());
  const earlier = await readAnswer();
  let missing = await findMissing();
  if (earlier === false || missing.length === 0) return;
  if (earlier === undefined && (await askAndFetch(missing))) missing = await findMissing();
  if (missing.length === 0) return;
  console.error(`Not installed: bash ${listVersions(missing)}. To fetch: bashlab shells add --all-bash`);
}
