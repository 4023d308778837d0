// Reads the folders of content/examples. docs/examples.md gives the format.
import * as z from 'zod/mini';
import type { FrontMatter } from '../../../files/front-matter.ts';
import { DEFAULT_ENTRY } from '../../../files/paths.ts';
import { createProject, type Project } from '../../../project/project.ts';

/** In the order of the gallery. */
export const TOPICS = [
  'Appending to arrays',
  'Passing and copying arrays',
  'Returning arrays',
  'Version differences',
  'Sourcing and scope',
  'Everyday traps',
  'The std library',
] as const;

export type Readme = Pick<FrontMatter, 'values' | 'body'>;

const list = z.optional(z.array(z.string()));

const settingsSchema = z.strictObject({
  title: z.string(),
  topic: z.enum(TOPICS),
  tags: list,
  /** Its place in the topic, lowest first. */
  order: z.optional(z.coerce.number()),
  shell: z.optional(z.string()),
  compare: list,
  args: list,
});

export interface Example {
  id: string;
  title: string;
  topic: (typeof TOPICS)[number];
  tags: string[];
  order: number;
  /** Markdown: the README's first paragraph. */
  summary: string;
  /** Markdown: the rest of it. */
  explanation: string;
  project: Project;
}

export function parseExample(id: string, readme: Readme | undefined, files: Record<string, string>): Example {
  const invalid = (problem: string) => new Error(`The example ${id} ${problem}`);
  if (!readme) throw invalid('has no README.md.');
  if (!(DEFAULT_ENTRY in files)) throw invalid(`has no ${DEFAULT_ENTRY}.`);

  const parsed = settingsSchema.safeParse(readme.values);
  if (!parsed.success) {
    const keys = parsed.error.issues.flatMap((issue) =>
      'keys' in issue ? issue.keys : issue.path.join('.'),
    );
    throw invalid(`has a missing, unknown or wrong setting: ${keys.join(', ')}.`);
  }
  const { title, topic, tags = [], order = Number.MAX_SAFE_INTEGER, ...choices } = parsed.data;
  const [summary = '', ...paragraphs] = readme.body.split('\n\n');
  const paths = [DEFAULT_ENTRY, ...Object.keys(files).filter((path) => path !== DEFAULT_ENTRY)];
  const project = createProject({
    ...choices,
    files: paths.map((path) => ({ path, content: files[path] ?? '' })),
  });
  return { id, title, topic, tags, order, summary, explanation: paragraphs.join('\n\n'), project };
}

/** Takes what `import.meta.glob` finds under content/examples. The result is in the gallery's order. */
export function parseExamples(readmes: Record<string, Readme>, sources: Record<string, string>): Example[] {
  const locate = (source: string) => /content\/examples\/([^/]+)\/(.+)$/.exec(source)?.slice(1) ?? [];
  const readmeOf = new Map(Object.entries(readmes).map(([source, readme]) => [locate(source)[0], readme]));
  const folders = new Map<string, Record<string, string>>();
  for (const [source, text] of Object.entries(sources)) {
    const [id = '', path = ''] = locate(source);
    folders.set(id, { ...folders.get(id), [path]: text });
  }
  return [...folders]
    .map(([id, files]) => parseExample(id, readmeOf.get(id), files))
    .sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic) || a.order - b.order);
}
