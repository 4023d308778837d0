import { EllipsisVertical, Keyboard, RotateCcw, Scale, ScrollText } from 'lucide-react';
import { type Preferences, setPreferences, usePreferences } from '../services/layout/preferences.ts';
import { showDialog } from '../services/notices/store.ts';
import { resetMachine } from '../services/run/actions.ts';
import {
  IconButton,
  Menu,
  MenuCheckbox,
  MenuItem,
  MenuLabel,
  MenuLink,
  MenuRadio,
  MenuRadioGroup,
  MenuSeparator,
} from '../ui/index.ts';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import { Slot } from './slots/Slot.tsx';

const THEMES: [Preferences['theme'], string][] = [
  ['system', 'Follow the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export function MainMenu() {
  const { theme, screenReader, vimKeys } = usePreferences();
  return (
    <Menu align="end" trigger={<IconButton icon={EllipsisVertical} label="More" />}>
      <Slot name="MenuItems" />
      <MenuItem icon={RotateCcw} onSelect={resetMachine}>
        Reset machine
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Theme</MenuLabel>
      <MenuRadioGroup value={theme}>
        {THEMES.map(([value, label]) => (
          <MenuRadio key={value} value={value} onSelect={() => setPreferences({ theme: value })}>
            {label}
          </MenuRadio>
        ))}
      </MenuRadioGroup>
      <MenuSeparator />
      <MenuCheckbox
        hint={screenReader ? 'on' : 'off'}
        checked={screenReader}
        onCheckedChange={(on) => setPreferences({ screenReader: on })}
      >
        Screen reader mode
      </MenuCheckbox>
      <MenuCheckbox
        hint={vimKeys ? 'on' : 'off'}
        checked={vimKeys}
        onCheckedChange={(on) => setPreferences({ vimKeys: on })}
      >
        Vim keys in the editor
      </MenuCheckbox>
      <MenuItem icon={Keyboard} onSelect={() => showDialog((close) => <ShortcutsDialog onClose={close} />)}>
        Keyboard shortcuts
      </MenuItem>
      <MenuLink icon={Scale} href="guest/packages.html">
        Packages and licences
      </MenuLink>
      <MenuLink icon={ScrollText} href="licenses.txt">
        Third-party notices
      </MenuLink>
    </Menu>
  );
}
