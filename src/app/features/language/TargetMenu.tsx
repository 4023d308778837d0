import type { ReactElement } from 'react';
import { parseTarget } from '../../../compat/versions.ts';
import { BASH_VERSIONS, type BashVersion } from '../../../sandbox/index.ts';
import { updateProject, useWorkspace } from '../../services/workspace/store.ts';
import { Menu, MenuLabel, MenuRadio, MenuRadioGroup } from '../../ui/index.ts';

/** Where people meet each version. */
const SHIPPED_BY: Partial<Record<BashVersion, string>> = {
  '4.1': 'RHEL 6',
  '4.2': 'RHEL 7',
  '4.3': 'Ubuntu 16.04',
  '4.4': 'RHEL 8',
  '5.0': 'Ubuntu 20.04',
  '5.1': 'RHEL 9, Ubuntu 22.04',
  '5.2': 'Debian 13, Ubuntu 24.04',
};

export function TargetMenu({ trigger }: { trigger: ReactElement }) {
  const target = useWorkspace(({ project }) => project.target);
  return (
    <Menu trigger={trigger}>
      <MenuLabel>Target: mark what does not work on</MenuLabel>
      <MenuRadioGroup
        value={target ?? 'none'}
        onValueChange={(value) => updateProject({ target: parseTarget(value) })}
      >
        <MenuRadio value="none">No target</MenuRadio>
        <MenuRadio value="macos">macOS (bash 3.2 and BSD tools)</MenuRadio>
        {BASH_VERSIONS.map((version) => (
          <MenuRadio key={version} value={version}>
            {SHIPPED_BY[version] ? `${version} (${SHIPPED_BY[version]})` : version}
          </MenuRadio>
        ))}
      </MenuRadioGroup>
    </Menu>
  );
}
