import { SquareTerminal } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { OutputTab } from '../features/feature.ts';
import { showOutputTab, TERMINAL_TAB, useLayout } from '../services/layout/layout.ts';
import { Boundary, Loading, Pane, PaneBar, Tab, TabContent, TabList } from '../ui/index.ts';
import styles from './Panes.module.css';
import { outputTabs } from './slots/features.ts';
import { TerminalActions, TerminalTab } from './terminal/TerminalTab.tsx';
import { useVisited } from './use-visited.ts';

const terminalTab: OutputTab = {
  id: TERMINAL_TAB,
  label: 'Terminal',
  icon: SquareTerminal,
  Content: TerminalTab,
};

export function OutputPane() {
  const tabs = [terminalTab, ...outputTabs];
  const shown = useLayout((layout) => layout.outputTab);
  const visited = useVisited(shown);
  return (
    <Tabs.Root asChild value={shown} onValueChange={showOutputTab}>
      <Pane aria-label="Output">
        <PaneBar>
          <TabList aria-label="Output">
            {tabs.map(({ id, label, icon: Icon }) => (
              <Tab key={id} value={id}>
                <Icon aria-hidden className={styles.tabIcon} />
                {label}
              </Tab>
            ))}
          </TabList>
          {shown === TERMINAL_TAB && <TerminalActions />}
        </PaneBar>
        {tabs.map(({ id, Content }) => (
          <TabContent key={id} value={id} hidden={id !== shown}>
            <Boundary loading={<Loading />}>
              {(id === TERMINAL_TAB || visited.includes(id)) && <Content />}
            </Boundary>
          </TabContent>
        ))}
      </Pane>
    </Tabs.Root>
  );
}
