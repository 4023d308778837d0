import type { Outcome, RunStatus } from '../../../sandbox/index.ts';
import { formatDuration } from '../../ui/format.ts';

const ENDINGS: Record<Exclude<Outcome, 'exited'>, string> = {
  stopped: 'Stopped',
  crashed: 'Crashed',
  timeout: 'Timed out',
  'output-limit': 'Too much output',
};

/** More than this is tiresome to listen to, and the terminal has the rest. */
const SPOKEN_CHARACTERS = 400;

export function describeEnding({ outcome, exitCode, unfetched }: RunStatus): string {
  if (unfetched && outcome !== 'stopped') return 'Download failed';
  return outcome === 'exited' ? `Exit ${exitCode}` : ENDINGS[outcome];
}

/** For screen readers. */
export function describeRun(status: RunStatus, output: string): string {
  const ending = `${describeEnding(status)} after ${formatDuration(status.durationMs)}.`;
  const text = output.trim();
  if (text === '') return `${ending} No output.`;
  if (text.length <= SPOKEN_CHARACTERS) return `${ending} Output: ${text}`;
  return `${ending} The output ends with: ${text.slice(-SPOKEN_CHARACTERS)}`;
}
