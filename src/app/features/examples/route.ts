import { InputError } from '../../../base/errors.ts';
import { openPanel } from '../../services/layout/layout.ts';
import type { Route } from '../../services/projects/router.ts';
import type { Origin } from '../../services/workspace/origin.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { type Example, parseExamples, type Readme } from './example.ts';

export const EXAMPLES_PANEL = 'examples';

/** A first visit opens this one, so it comes with the page and does not wait for the catalog. */
const [welcome] = parseExamples(
  import.meta.glob<Readme>('../../../../content/examples/nameref-append/README.md', {
    query: '?front-matter',
    import: 'default',
    eager: true,
  }),
  import.meta.glob<string>('../../../../content/examples/nameref-append/main.sh', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

export async function findExample(matches: (example: Example) => boolean): Promise<Example | undefined> {
  if (welcome && matches(welcome)) return welcome;
  const { examples } = await import('./catalog.ts');
  return examples.find(matches);
}

export function exampleLink({ id }: Example): string {
  return `#example/${id}`;
}

/** `#example/<id>`. Without an id, it opens the gallery. */
export const exampleRoute: Route = async ({ path }) => {
  const example = await findExample(({ id }) => id === path.replace(/\/$/, ''));
  if (!example) {
    openPanel(EXAMPLES_PANEL);
    if (path === '') return undefined;
    throw new InputError(`There is no example called "${path}". The gallery lists them all.`);
  }
  const { id, project, title, summary, explanation } = example;
  return { project, title, origin: { kind: 'example', id, summary, explanation, project } };
};

/** The example that the open project began as. */
export function useOpenExample(): Extract<Origin, { kind: 'example' }> | undefined {
  return useWorkspace(({ origin }) => (origin.kind === 'example' ? origin : undefined));
}
