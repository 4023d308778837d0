import { createStore } from '../state/stores.ts';

/** Lines and columns count from 1. Without columns, the marker covers the line's text. */
export interface Marker {
  path: string;
  severity: 'error' | 'warning' | 'info' | 'hint';
  message: string;
  line: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  /** Who says so, such as `'ShellCheck'`. */
  source?: string;
  code?: string;
}

/** Markers by owner. They can be set before the editor has loaded, and go when another project opens. */
export const useMarkers = createStore<Record<string, readonly Marker[]>>('markers', () => ({}));

/** Replaces all of an owner's markers, in every file. */
export function setMarkers(owner: string, markers: readonly Marker[]): void {
  useMarkers.setState({ [owner]: markers });
}
