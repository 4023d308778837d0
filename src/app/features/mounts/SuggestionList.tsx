import { PackagePlus } from 'lucide-react';
import { askForUrl } from '../../services/import/actions.tsx';
import { openTemplate } from '../../services/projects/router.ts';
import { Hint, IconButton, List, ListItem, Stack } from '../../ui/index.ts';
import { InlineProse } from '../../ui/Prose.tsx';
import styles from './MountsPanel.module.css';
import { suggestions } from './suggestions.ts';

export function SuggestionList() {
  return (
    <Stack padded className={styles.suggestions}>
      <List heading="Try one from GitHub">
        {suggestions.map(({ name, url, summary, project }) => (
          <ListItem
            key={name}
            title={name}
            description={<InlineProse text={summary} />}
            onClick={() => openTemplate({ project, title: `Trying ${name}` })}
            trailing={
              <IconButton
                size="small"
                icon={PackagePlus}
                label={`Mount ${name}…`}
                onClick={() => askForUrl(url)}
              />
            }
          />
        ))}
      </List>
      <Hint>
        Each opens a short script that uses it. They are other people's work, under licences of their own.
      </Hint>
    </Stack>
  );
}
