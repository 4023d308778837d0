import { create } from 'zustand';

export const TERMINAL_TAB = 'terminal';

interface LayoutState {
  /** The id of the open side panel. */
  panel: string | null;
  outputTab: string;
  /** Large type and no navigation, for a projector. */
  presenting: boolean;
  /** One column: a side panel covers the editor instead of standing beside it. */
  narrow: boolean;
}

/** Style sheets use the same width in their media queries. */
const narrowScreen = matchMedia('(max-width: 760px)');

export const useLayout = create<LayoutState>(() => ({
  panel: null,
  outputTab: TERMINAL_TAB,
  presenting: false,
  narrow: narrowScreen.matches,
}));

narrowScreen.addEventListener('change', ({ matches }) => useLayout.setState({ narrow: matches }));

export function openPanel(id: string): void {
  useLayout.setState({ panel: id });
}

export function closePanel(): void {
  useLayout.setState({ panel: null });
}

/** Makes sure that the editor and the output can be seen: on a phone, this closes the side panel. */
export function showWorkspace(): void {
  if (useLayout.getState().narrow) closePanel();
}

export function showOutputTab(id: string): void {
  useLayout.setState({ outputTab: id });
  showWorkspace();
}

export function setPresenting(presenting: boolean): void {
  useLayout.setState({ presenting });
  document.documentElement.toggleAttribute('data-presenting', presenting);
}
