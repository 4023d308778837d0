// Every terminal on screen is made here, so each has the guards. Output is whatever a script prints, and the script
// can come from a stranger's link. xterm has no clipboard access or window control unless asked, and titles are ignored.
import { FitAddon } from '@xterm/addon-fit';
import { type ITerminalOptions, Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';

/** xterm loops as many times as these ask, so `ESC [ 2000000000 b` would freeze the page. */
const COUNTED_SEQUENCES = ['b', 'I', 'L', 'M', 'S', 'T', 'Z', '^'];
/** Scripts write 999 for "all the way". */
const MAX_COUNT = 1000;
/** xterm yields to the page only between writes, so they are kept short. */
const WRITE_BYTES = 2048;

export interface XtermOptions extends ITerminalOptions {
  /** What a screen reader calls the terminal. It should say how the keyboard leaves it. */
  label: string;
  /** A link's text can hide where it goes, so this shows the address and asks. xterm offers only http and https. */
  confirmLink(url: string): boolean | Promise<boolean>;
  /** Keys, pastes and mouse reports. */
  onInput(data: string | Uint8Array): void;
}

export interface Xterm {
  terminal: Terminal;
  /** Resizes the terminal to its element. */
  refit(): void;
  /** Resolves once the bytes are taken in. Awaiting it holds the guest back while the page is behind. */
  write(bytes: Uint8Array): Promise<void>;
}

export function createXterm({ label, confirmLink, onInput, ...options }: XtermOptions): Xterm {
  async function openLink(url: string): Promise<void> {
    if (await confirmLink(url)) open(url, '_blank', 'noopener,noreferrer');
  }

  Terminal.strings.promptLabel = label;
  const terminal = new Terminal({
    minimumContrastRatio: 4.5,
    // It would log each byte that it cannot parse, and binary output has thousands.
    logLevel: 'off',
    ...options,
    linkHandler: { activate: (_event, url) => void openLink(url) },
  });
  for (const final of COUNTED_SEQUENCES) {
    // A handler that returns true has dealt with the sequence, so xterm's own never sees it.
    terminal.parser.registerCsiHandler({ final }, ([count]) => Number(count) > MAX_COUNT);
  }
  const fitAddon = new FitAddon();
  terminal.loadAddon(fitAddon);
  terminal.onData(onInput);
  terminal.onBinary((text) => onInput(Uint8Array.from(text, (character) => character.charCodeAt(0))));

  return {
    terminal,
    refit: () => fitAddon.fit(),
    write(bytes) {
      for (let start = 0; start < bytes.length; start += WRITE_BYTES) {
        terminal.write(bytes.subarray(start, start + WRITE_BYTES));
      }
      return new Promise((resolve) => terminal.write('', resolve));
    },
  };
}
