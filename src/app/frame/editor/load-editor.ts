import { deferred, settlesWithin } from '../../../base/promises.ts';
import { giveWayToRun } from '../../services/run/give-way.ts';

/** For the page to be drawn, and to take a press of Run that came at once. Longer would hold the editor up for everyone. */
const FIRST_PAINT_MS = 150;

const wanted = deferred();

/** For when the user reaches for the script. */
export function loadEditorNow(): void {
  wanted.resolve();
}

const takeTurn = () => Promise.race([wanted.promise, giveWayToRun()]);

/** Loading Monaco and then starting it each keep the page's thread busy, and a run needs that thread at every step. */
export async function loadEditor() {
  await settlesWithin(wanted.promise, FIRST_PAINT_MS);
  await takeTurn();
  const editor = await import('./CodeEditor.tsx');
  await takeTurn();
  return editor;
}
