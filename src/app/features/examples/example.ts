// Reads the folders of content/examples. docs/examples.md gives the format.
import * as z from 'zod/mini';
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

export const README = 'README.md';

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

/** Lines of `key: text` or `key: [item, item]`: too little of YAML to fetch its parser on a first visit. */
function parseSettings(text: string): Record<string, string | string[]> {
  return Object.fromEntries(
    text.split('\n').map((line) => {
      const [, key = line, value = ''] = /^(\w+): (.*)$/.exec(line) ?? [];
      return [key, /^\[.*\]$/.test(value) ? value.slice(1, -1).split(/, */) : value];
    }),
  );
}

export function parseExample(
  id: string,
  { [README]: readme = '', ...files }: Record<string, string>,
): Example {
  const invalid = (problem: string) => new Error(`The example ${id} ${problem}`);
  const [, header, body = ''] = /^---\n(.*?)\n---\n(.*)$/s.exec(readme) ?? [];
  if (header === undefined) throw invalid(`needs a ${README} that begins with settings between --- lines.`);
  if (!(DEFAULT_ENTRY in files)) throw invalid(`has no ${DEFAULT_ENTRY}.`);

  const parsed = settingsSchema.safeParse(parseSettings(header));
  if (!parsed.success) {
    const keys = parsed.error.issues.flatMap((issue) =>
      'keys' in issue ? issue.keys : issue.path.join('.'),
    );
    throw invalid(`has a missing, unknown or wrong setting: ${keys.join(', ')}.`);
  }
  const { title, topic, tags = [], order = Number.MAX_SAFE_INTEGER, ...choices } = parsed.data;
  const [summary = '', ...paragraphs] = body.trim().split('\n\n');
  const paths = [DEFAULT_ENTRY, ...Object.keys(files).filter((path) => path !== DEFAULT_ENTRY)];
  const project = createProject({
    ...choices,
    files: paths.map((path) => ({ path, content: files[path] ?? '' })),
  });
  return { id, title, topic, tags, order, summary, explanation: paragraphs.join('\n\n'), project };
}

/** Takes what `import.meta.glob` finds under content/examples. The result is in the gallery's order. */
export function parseExamples(sources: Record<string, string>): Example[] {
  const folders = new Map<string, Record<string, string>>();
  for (const [source, text] of Object.entries(sources)) {
    const [, id = '', path = ''] = /content\/examples\/([^/]+)\/(.+)$/.exec(source) ?? [];
    folders.set(id, { ...folders.get(id), [path]: text });
  }
  return [...folders]
    .map(([id, files]) => parseExample(id, files))
    .sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic) || a.order - b.order);
}
