import { SearchX } from 'lucide-react';
import { useState } from 'react';
import { showWorkspace } from '../../services/layout/layout.ts';
import { EmptyState, Hint, List, ListItem, SearchField, Stack } from '../../ui/index.ts';
import { InlineProse } from '../../ui/Prose.tsx';
import { search } from '../../ui/search.ts';
import { examples } from './catalog.ts';
import { type Example, TOPICS } from './example.ts';
import { exampleLink, useOpenExample } from './route.ts';

function searchFields({ id, title, tags, topic, summary, explanation, project }: Example): string[] {
  const code = project.files.map((file) => file.content).join('\n');
  return [`${title} ${id}`, tags.join(' '), `${topic} ${summary}`, explanation, code];
}

function ExampleList({ heading, items }: { heading?: string; items: Example[] }) {
  const openId = useOpenExample()?.id;
  return (
    <List heading={heading}>
      {items.map((example) => (
        <ListItem
          key={example.id}
          title={example.title}
          description={<InlineProse text={example.summary} />}
          href={exampleLink(example)}
          onClick={showWorkspace}
          current={example.id === openId}
        />
      ))}
    </List>
  );
}

export default function ExamplesPanel() {
  const [query, setQuery] = useState('');
  const searching = query.trim() !== '';
  const found = search(examples, query, searchFields);
  return (
    <Stack padded>
      <SearchField label="Search examples" value={query} onChange={(event) => setQuery(event.target.value)} />
      <Hint role="status">
        {searching ? `${found.length} of ${examples.length}` : examples.length} examples
      </Hint>
      {found.length === 0 && (
        <EmptyState icon={SearchX} title="No example matches">
          The search covers titles, explanations and code. Try fewer words.
        </EmptyState>
      )}
      {searching ? (
        <ExampleList items={found} />
      ) : (
        TOPICS.map((topic) => (
          <ExampleList
            key={topic}
            heading={topic}
            items={found.filter((example) => example.topic === topic)}
          />
        ))
      )}
    </Stack>
  );
}
