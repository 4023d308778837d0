import { expect, test } from 'vitest';
import { checkStructure, entryFile } from '../../../project/project.ts';
import { isCommit, parseGitHubUrl } from '../../../remote/address.ts';
import { mountNameForUrl } from '../../../remote/hosts.ts';
import { suggestions } from './suggestions.ts';

test('each suggestion names a commit, and its script uses the mount', () => {
  expect(suggestions).toHaveLength(10);
  for (const { name, url, project } of suggestions) {
    checkStructure(project);
    expect([isCommit(parseGitHubUrl(url).ref), mountNameForUrl(url)]).toEqual([true, name]);
    expect(entryFile(project).content).toContain(`/mnt/${name}`);
  }
});
