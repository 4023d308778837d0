// Output is whatever a script prints, and a script can come from a stranger's link.
// xterm has no clipboard access and no window control unless asked, and the page ignores titles.
import type { Terminal as Xterm } from '@xterm/xterm';
import { askToConfirm } from '../notices/confirm.tsx';

/** xterm loops as many times as these ask, and `ESC [ 2000000000 b` would freeze the page. */
const COUNTED_SEQUENCES = ['b', 'I', 'L', 'M', 'S', 'T', 'Z', '^'];
/** Scripts write 999 for "all the way". */
const MAX_COUNT = 1000;

/** A link's text can hide where it goes, so the address is shown first. xterm offers only http and https. */
async function openLink(url: string): Promise<void> {
  const agreed = await askToConfirm({ title: 'Open this link?', description: url, action: 'Open' });
  if (agreed) open(url, '_blank', 'noopener,noreferrer');
}

export function guardAgainstOutput(xterm: Xterm): void {
  for (const final of COUNTED_SEQUENCES) {
    xterm.parser.registerCsiHandler({ final }, ([count]) => Number(count) > MAX_COUNT);
  }
  xterm.options.linkHandler = { activate: (_event, url) => void openLink(url) };
}
