import {
  BookOpen,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  Circle,
  CircleCheck,
  Download,
  Ellipsis,
  Eraser,
  GraduationCap,
  LogOut,
  Minimize2,
  Presentation,
  Table,
  Upload,
} from 'lucide-react';
import { ROUTES } from '../../../workshop/address.ts';
import { setPresenting, useLayout } from '../../services/layout/layout.ts';
import { notifyError } from '../../services/notices/store.ts';
import { navigate } from '../../services/projects/router.ts';
import { Button, IconButton, Menu, MenuItem, MenuSeparator } from '../../ui/index.ts';
import { askToErase, askToExport, pickProgressFile } from './learn/transfer.tsx';
import styles from './learn/Workshop.module.css';
import { fragmentOf } from './model/place.ts';
import { goTo, neighboursOf } from './model/stepping.ts';
import { type Place, useWorkshop } from './model/store.ts';
import { showClassTable } from './teach/ClassDialog.tsx';
import { startPresenting } from './teach/presenter.ts';

export function StepBar({ place, onOverview }: { place: Place; onOverview: boolean }) {
  const { steps } = place.workshop;
  const progress = useWorkshop((state) => state.progress);
  const presenting = useLayout((state) => state.presenting);
  const { previous, next } = neighboursOf(place, onOverview);
  const position = onOverview ? 'Overview' : `Step ${steps.indexOf(place.step) + 1} of ${steps.length}`;

  return (
    <nav className={styles.stepBar} aria-label="Steps">
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={!previous}
        onClick={() => goTo(previous)}
      />
      <Menu
        trigger={
          <Button variant="ghost" icon={ChevronDown}>
            {position}
          </Button>
        }
      >
        <MenuItem icon={BookOpen} onSelect={() => goTo(fragmentOf(place))}>
          Overview
        </MenuItem>
        {steps.map((step, index) => {
          const passed = progress.get(step.id)?.passed;
          return (
            <MenuItem
              key={step.id}
              icon={passed ? CircleCheck : Circle}
              hint={passed && 'passed'}
              onSelect={() => goTo(fragmentOf(place, step))}
            >
              {index + 1}. {step.title}
            </MenuItem>
          );
        })}
      </Menu>
      <IconButton icon={ChevronRight} label="Next page" disabled={!next} onClick={() => goTo(next)} />
      <span className={styles.pips} aria-hidden>
        {steps.map((step) => (
          <span
            key={step.id}
            data-passed={progress.get(step.id)?.passed}
            data-current={!onOverview && step === place.step}
          />
        ))}
      </span>
      {presenting ? (
        <IconButton icon={Minimize2} label="Stop presenting" onClick={() => setPresenting(false)} />
      ) : (
        <WorkshopMenu place={place} />
      )}
    </nav>
  );
}

function WorkshopMenu({ place }: { place: Place }) {
  return (
    <Menu align="end" trigger={<IconButton icon={Ellipsis} label="Workshop menu" />}>
      <MenuItem icon={Download} onSelect={() => askToExport(place)}>
        Export progress…
      </MenuItem>
      <MenuItem icon={Upload} onSelect={() => pickProgressFile().catch(notifyError)}>
        Import progress…
      </MenuItem>
      <MenuItem icon={Eraser} onSelect={() => askToErase(place)}>
        Erase progress…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Presentation} onSelect={startPresenting}>
        Present
      </MenuItem>
      <MenuItem icon={Table} onSelect={() => showClassTable([])}>
        Class table
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={GraduationCap} onSelect={() => navigate(ROUTES.site)}>
        All workshops
      </MenuItem>
      <MenuItem icon={LogOut} onSelect={() => navigate('')}>
        Leave the workshop
      </MenuItem>
    </Menu>
  );
}
