// Downloads i386 packages with nothing but Node.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeProgress } from '../../src/base/download.ts';
import { filesInDeb, tarInDeb } from '../../src/debian/deb.ts';
import type { Repository } from '../../src/debian/repositories.ts';
import { openSuite, type Suite, type Transfer } from '../../src/debian/suite.ts';
import type { PackageSet } from '../packages.ts';
import type { Report } from '../progress.ts';

/** Several steps use each suite, and its list is 10 MB to download. */
const opened = new Map<string, Suite>();

/** Fills `folder` as `obtain` in download.ts describes. */
export async function downloadWithNode(
  repository: Repository,
  { suite: name, names, dependenciesExcept, isSource }: PackageSet,
  folder: string,
  report: Report,
): Promise<void> {
  const transfer: Transfer = { onProgress: (file, done) => report(`${file}: ${describeProgress(done)}`) };
  const key = `${repository.url} ${name}`;
  const suite = opened.get(key) ?? (await openSuite(repository, name, transfer));
  opened.set(key, suite);

  if (isSource) {
    for (const each of names) {
      for (const [file, content] of await suite.downloadSource(each, transfer))
        await writeFile(join(folder, file), content);
    }
    return;
  }
  const wanted = dependenciesExcept
    ? suite.packages.withDependencies(names, dependenciesExcept)
    : names.map((each) => suite.packages.get(each));
  for (const listed of wanted) {
    const deb = await suite.download(listed, transfer);
    const [control = listed.stanza] = await filesInDeb(deb, 'control', /^(\.\/)?control$/);
    await writeFile(join(folder, `${listed.name}.tar`), await tarInDeb(deb, 'data'));
    await writeFile(join(folder, `${listed.name}.control`), control);
  }
}
