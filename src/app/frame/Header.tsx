import { Moon, Sun } from 'lucide-react';
import { useLayout } from '../services/layout/layout.ts';
import { setPreferences } from '../services/layout/preferences.ts';
import { useTheme } from '../services/layout/theme.ts';
import { IconButton } from '../ui/index.ts';
import styles from './Header.module.css';
import { MainMenu } from './MainMenu.tsx';
import { RunButton } from './run/RunButton.tsx';
import { ShellPicker } from './ShellPicker.tsx';
import { Slot } from './slots/Slot.tsx';

function ThemeButton() {
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <IconButton
      icon={other === 'dark' ? Moon : Sun}
      label={`Switch to the ${other} theme`}
      onClick={() => setPreferences({ theme: other })}
    />
  );
}

export function Header() {
  const narrow = useLayout((layout) => layout.narrow);
  return (
    <header data-pane className={styles.header}>
      <div className={styles.identity}>
        <h1 className={styles.brand}>
          <img src="favicon.svg" alt="" />
          <span className={narrow ? 'visually-hidden' : undefined}>Bashlab</span>
        </h1>
        <Slot name="Title" />
      </div>
      <div className={styles.run}>
        <ShellPicker />
        <RunButton />
        <Slot name="RunActions" />
      </div>
      <div className={styles.actions}>
        <Slot name="HeaderActions" />
        {!narrow && <ThemeButton />}
        <MainMenu />
      </div>
    </header>
  );
}
