import { ChevronDown, Plus, TriangleAlert } from 'lucide-react';
import { useEffect } from 'react';
import { BASH_VERSIONS, DEFAULT_SHELL, isBash, type Shell } from '../../sandbox/index.ts';
import { ARCHIVED_SUITES } from '../../site/old-bash.ts';
import { findOffer } from '../services/machine/add-shells.ts';
import { addShell, missingShellLabel, shellLabel } from '../services/machine/shells.ts';
import { useMachine } from '../services/machine/store.ts';
import { updateProject, useWorkspace } from '../services/workspace/store.ts';
import {
  Badge,
  Button,
  Menu,
  MenuItem,
  MenuLabel,
  MenuRadio,
  MenuRadioGroup,
  MenuSeparator,
} from '../ui/index.ts';

function Choices({ heading, shells }: { heading: string; shells: Shell[] }) {
  if (shells.length === 0) return null;
  return (
    <>
      <MenuSeparator />
      <MenuLabel>{heading}</MenuLabel>
      {shells.map((shell) => (
        <MenuRadio key={shell.id} value={shell.id} hint={shell.id === DEFAULT_SHELL && 'default'}>
          {shellLabel(shell)}
        </MenuRadio>
      ))}
    </>
  );
}

function NotInstalled({ versions }: { versions: string[] }) {
  const { offer, adding } = useMachine();
  // This is drawn only while the menu is open, so a visit that never opens it asks the server nothing.
  useEffect(() => void findOffer(), []);

  function hintFor(version: string) {
    if (!offer || !ARCHIVED_SUITES.has(version)) return 'how to add';
    return adding.includes(version) ? 'adding…' : <Badge tone="info">Add</Badge>;
  }

  return (
    <>
      <MenuSeparator />
      <MenuLabel>Not installed</MenuLabel>
      {versions.map((version) => (
        <MenuItem key={version} muted icon={Plus} hint={hintFor(version)} onSelect={() => addShell(version)}>
          bash {version}
          {version === '3.2' && ' (macOS)'}
        </MenuItem>
      ))}
    </>
  );
}

export function ShellPicker() {
  const shells = useMachine((machine) => machine.shells);
  const id = useWorkspace(({ project }) => project.shell);
  const chosen = shells.find((shell) => shell.id === id);
  const label = chosen ? shellLabel(chosen) : missingShellLabel(id);
  const missing = BASH_VERSIONS.filter((version) => !shells.some((shell) => shell.id === version)).reverse();
  const known = shells.length > 0;

  const trigger = (
    <Button
      aria-label={`Shell: ${label}`}
      icon={known && !chosen ? TriangleAlert : undefined}
      disabled={!known}
    >
      {label}
      <ChevronDown aria-hidden style={{ marginInline: '-0.125rem -0.25rem' }} />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuRadioGroup value={id} onValueChange={(shell) => updateProject({ shell })}>
        <Choices heading="GNU bash" shells={shells.filter(isBash).reverse()} />
        <Choices heading="Other shells" shells={shells.filter((shell) => !isBash(shell))} />
      </MenuRadioGroup>
      {missing.length > 0 && <NotInstalled versions={missing} />}
    </Menu>
  );
}
