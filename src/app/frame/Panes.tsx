import { useLayoutEffect, useRef, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { closePanel, useLayout } from '../services/layout/layout.ts';
import { EditorPane } from './editor/EditorPane.tsx';
import { OutputPane } from './OutputPane.tsx';
import styles from './Panes.module.css';
import { SidePane } from './SidePane.tsx';
import { sidePanels } from './slots/features.ts';

/** Below this width, the editor and the terminal would each have fewer than about 50 columns side by side. */
const SIDE_BY_SIDE_PX = 860;
/** Below this height, stacking them would leave each a few lines. */
const STACKED_PX = 380;

function Workspace() {
  const { panel, narrow } = useLayout();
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

  return (
    <Group
      elementRef={element}
      orientation={roomy && !narrow ? 'horizontal' : 'vertical'}
      inert={narrow && panel !== null}
    >
      <Panel id="editor" minSize="15%">
        <EditorPane />
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the editor and the output" />
      <Panel id="output" minSize="15%">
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
