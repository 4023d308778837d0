import type { CSSProperties } from 'react';

/** Green and red are left to the diffs. A letter goes with each colour, so none has to be told apart by eye. */
const HUES = [245, 310, 190, 65, 355, 115];

/** What ties a shell on the track to the card with its output. */
export function groupLook(index: number): { letter: string; style: CSSProperties } {
  return {
    letter: String.fromCharCode('A'.charCodeAt(0) + index),
    style: { '--hue': HUES[index % HUES.length] } as CSSProperties,
  };
}
