import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { closePanel, useLayout } from '../services/layout/layout.ts';
import { EditorPane } from './editor/EditorPane.tsx';
import { OutputPane } from './OutputPane.tsx';
import styles from './Panes.module.css';
import { SidePane } from './SidePane.tsx';
import { outputTabs, sidePanels } from './slots/features.ts';

/** Below this width, the editor and the terminal would each have fewer than about 50 columns side by side. */
const SIDE_BY_SIDE_PX = 860;
/** Below this height, stacking them would leave each a few lines. */
const STACKED_PX = 380;
/** The share of the height that a tall output tab takes. */
const TALL_PERCENT = 64;

function Workspace() {
  const { panel, narrow, outputTab } = useLayout();
  const [roomy, setRoomy] = useState(innerWidth >= SIDE_BY_SIDE_PX);
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const group = element.current;
    if (!group) return;
    const observer = new ResizeObserver(() =>
      setRoomy(group.clientWidth >= SIDE_BY_SIDE_PX || group.clientHeight < STACKED_PX),
    );
    observer.observe(group);
    return () => observer.disconnect();
  }, []);

  const output = usePanelRef();
  const isStacked = narrow || !roomy;
  const wantsHeight = isStacked && outputTabs.some(({ id, tall }) => id === outputTab && tall);
  useEffect(() => {
    const before = wantsHeight ? output.current?.getSize().asPercentage : undefined;
    if (before === undefined || before >= TALL_PERCENT) return undefined;
    output.current?.resize(`${TALL_PERCENT}%`);
    return () => output.current?.resize(`${before}%`);
  }, [wantsHeight, output]);

  return (
    <Group
      elementRef={element}
      orientation={isStacked ? 'vertical' : 'horizontal'}
      inert={narrow && panel !== null}
    >
      <Panel id="editor" minSize="15%">
        <EditorPane />
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the editor and the output" />
      <Panel id="output" panelRef={output} minSize="15%">
        <OutputPane />
      </Panel>
    </Group>
  );
}

export function Panes() {
  const { panel, narrow, presenting } = useLayout();
  const side = usePanelRef();
  const open = narrow ? undefined : sidePanels.find(({ id }) => id === panel);
  const width = open && (open.wide ? (presenting ? '40%' : '28rem') : '20rem');

  useLayoutEffect(() => {
    // The group knows its panels only after its own first layout.
    const frame = requestAnimationFrame(() =>
      width ? side.current?.resize(width) : side.current?.collapse(),
    );
    return () => cancelAnimationFrame(frame);
  }, [width, side]);

  return (
    <main className={styles.panes}>
      <Group
        onLayoutChanged={(layout, { isUserInteraction }) => {
          if (isUserInteraction && layout.side === 0) closePanel();
        }}
      >
        <Panel
          id="side"
          panelRef={side}
          collapsible
          defaultSize={0}
          minSize="15rem"
          maxSize="60%"
          groupResizeBehavior="preserve-pixel-size"
        >
          <SidePane />
        </Panel>
        <Separator className={styles.separator} aria-label="Resize the side panel" disabled={!open} />
        <Panel id="workspace">
          <Workspace />
        </Panel>
      </Group>
    </main>
  );
}
