import { Callout, CodeBlock } from '../../ui/index.ts';
import { Catalog } from './Catalog.tsx';
import { Overview } from './learn/Overview.tsx';
import { StepView } from './learn/StepView.tsx';
import styles from './learn/Workshop.module.css';
import { useWorkshop } from './model/store.ts';
import { StepBar } from './StepBar.tsx';
import { usePresenterKeys } from './teach/presenter.ts';

export function WorkshopPanel() {
  const place = useWorkshop((state) => state.place);
  const page = useWorkshop((state) => state.page);
  const authorError = useWorkshop((state) => state.authorError);
  const progressResets = useWorkshop((state) => state.progressResets);
  usePresenterKeys();
  if (!place || page === 'list') return <Catalog />;

  const { progressId, step } = place;
  return (
    <div className={styles.panel}>
      <StepBar place={place} onOverview={page === 'overview'} />
      {authorError && (
        <Callout tone="danger" role="alert" className={styles.authorError}>
          The workshop's folder has errors, so this is its last good state.
          <CodeBlock>{authorError}</CodeBlock>
        </Callout>
      )}
      {page === 'overview' ? (
        <Overview key={progressId} place={place} />
      ) : (
        <StepView key={`${progressResets}/${progressId}/${step.id}`} place={place} />
      )}
    </div>
  );
}
