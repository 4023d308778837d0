import { createStore } from '../state/stores.ts';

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

export const useLayout = createStore<LayoutState>('layout', () => ({
  panel: null,
  outputTab: TERMINAL_TAB,
  presenting: false,
  narrow: false,
}));

export function followScreenWidth(): void {
  // Style sheets use the same width in their media queries.
  const narrowScreen = matchMedia('(max-width: 760px)');
  const apply = () => useLayout.setState({ narrow: narrowScreen.matches });
  narrowScreen.addEventListener('change', apply);
  apply();
}

/** Of the button that opens a panel, and gets the focus back when that closes. */
export const navigationButtonId = (panelId: string) => `open-${panelId}`;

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
