import { Code, type LucideIcon } from 'lucide-react';
import { closePanel, navigationButtonId, openPanel, useLayout } from '../services/layout/layout.ts';
import styles from './Navigation.module.css';
import { sidePanels } from './slots/features.ts';

interface DestinationProps {
  id: string;
  label: string;
  icon: LucideIcon;
  open: boolean;
  onClick: () => void;
}

function Destination({ id, label, icon: Icon, open, onClick }: DestinationProps) {
  return (
    <button
      type="button"
      id={navigationButtonId(id)}
      className={styles.item}
      aria-pressed={open}
      onClick={onClick}
    >
      <span className={styles.icon}>
        <Icon aria-hidden />
      </span>
      <span className={styles.label}>{label}</span>
    </button>
  );
}

export function Navigation() {
  const { panel, narrow, presenting } = useLayout();
  return (
    <nav className={styles.navigation} aria-label="Panels">
      {narrow && <Destination id="code" label="Code" icon={Code} open={!panel} onClick={closePanel} />}
      {sidePanels
        .filter(({ hasOwnButton }) => (narrow ? !hasOwnButton : !presenting))
        .map(({ id, label, icon }) => (
          <Destination
            key={id}
            {...{ id, label, icon }}
            open={id === panel}
            onClick={() => (id === panel ? closePanel() : openPanel(id))}
          />
        ))}
    </nav>
  );
}
