import { ArrowRight, Circle, CircleCheck, CloudDownload, Download } from 'lucide-react';
import { isStarted } from '../../../../workshop/progress.ts';
import { openOfflineDialog } from '../../../services/offline/actions.tsx';
import { useOffline } from '../../../services/offline/store.ts';
import { StorageNote } from '../../../services/storage/StorageNote.tsx';
import { Button, Callout, List, ListItem, Row } from '../../../ui/index.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { fragmentOf } from '../model/place.ts';
import { goTo } from '../model/stepping.ts';
import { type Place, useWorkshop } from '../model/store.ts';
import { Page } from './Page.tsx';
import { askToExport } from './transfer.tsx';

export function Overview({ place }: { place: Place }) {
  const { workshop } = place;
  const progress = useWorkshop((state) => state.progress);
  const isAvailableOffline = useOffline(({ phase }) => phase === 'complete');
  const open = workshop.steps.filter(({ id }) => !progress.get(id)?.passed);
  const passedCount = workshop.steps.length - open.length;

  return (
    <Page title={workshop.title}>
      <Markdown text={workshop.introduction} />
      {open.length === 0 && <Callout tone="success">You have passed every step.</Callout>}
      <Row>
        {open[0] && (
          <Button variant="primary" icon={ArrowRight} onClick={() => goTo(fragmentOf(place, open[0]))}>
            {passedCount > 0 ? 'Continue' : 'Start'}
          </Button>
        )}
        {passedCount > 0 && (
          <Button icon={Download} onClick={() => askToExport(place)}>
            Export progress
          </Button>
        )}
        {!isAvailableOffline && (
          <Button variant="ghost" icon={CloudDownload} onClick={openOfflineDialog}>
            Make available offline
          </Button>
        )}
      </Row>
      <List heading={`${passedCount} of ${workshop.steps.length} passed`}>
        {workshop.steps.map((step, index) => (
          <ListItem
            key={step.id}
            href={`#${fragmentOf(place, step)}`}
            icon={open.includes(step) ? Circle : CircleCheck}
            title={
              <>
                {index + 1}. {step.title}
                {!open.includes(step) && <span className="visually-hidden"> (passed)</span>}
              </>
            }
          />
        ))}
      </List>
      {[...progress.values()].some(isStarted) && (
        <StorageNote>Export your progress to keep it safe.</StorageNote>
      )}
    </Page>
  );
}
