// The repositories that Mounts offers, from content/mounts. Their code is fetched from GitHub, never shipped.
import * as z from 'zod/mini';
import type { FrontMatter } from '../../../files/front-matter.ts';
import { DEFAULT_ENTRY } from '../../../files/paths.ts';
import { type Project, projectFromScript } from '../../../project/project.ts';

export interface Suggestion {
  /** The mount's name, which is the repository's. */
  name: string;
  repository: string;
  /** Names the commit that the script was tried with. */
  url: string;
  /** Markdown. */
  summary: string;
  /** A short script that uses the mount. */
  project: Project;
}

const settingsSchema = z.strictObject({
  repository: z.string(),
  commit: z.string(),
  args: z.optional(z.array(z.string())),
});

const readmes = import.meta.glob<Pick<FrontMatter, 'values' | 'body'>>(
  '../../../../content/mounts/*/README.md',
  {
    query: '?front-matter',
    import: 'default',
    eager: true,
  },
);
const sources = import.meta.glob<string>(['../../../../content/mounts/*/**', '!**/README.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const suggestions = Object.entries(readmes)
  .map(([readmePath, { values, body }]): Suggestion => {
    const folder = readmePath.replace(/README\.md$/, '');
    const { repository, commit, args } = settingsSchema.parse(values);
    const name = repository.replace(/.*\//, '');
    const url = `https://github.com/${repository}/tree/${commit}`;
    const summary = body.trim();
    const files = Object.entries(sources)
      .filter(([path]) => path.startsWith(folder) && path !== folder + DEFAULT_ENTRY)
      .map(([path, content]) => ({ path: path.slice(folder.length), content }));
    const project = projectFromScript(sources[folder + DEFAULT_ENTRY] ?? '', {
      description: `[${repository}](${url}): ${summary}`,
      files,
      args,
      mounts: [{ name, url }],
    });
    return { name, repository, url, summary, project };
  })
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));
