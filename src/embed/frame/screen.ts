import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import type { FromScreen } from '../protocol.ts';
import { main } from './site.ts';

let disconnect: (() => void) | undefined;

/** Shows the session at the other end of `port`, in the place of any earlier one. */
export function connectScreen(port: MessagePort, dark: boolean): void {
  disconnect?.();
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  const { color, backgroundColor } = getComputedStyle(document.documentElement);
  const terminal = new Terminal({
    fontFamily: 'ui-monospace, Menlo, Consolas, monospace',
    fontSize: 13,
    minimumContrastRatio: 4.5,
    screenReaderMode: true,
    theme: {
      foreground: color,
      cursor: color,
      background: backgroundColor,
      selectionBackground: '#2f7dff55',
    },
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.open(main);
  terminal.textarea?.setAttribute('aria-label', 'Terminal. Shift+Tab leaves it.');
  // Tab completes, so Shift+Tab is the keyboard's way out.
  terminal.attachCustomKeyEventHandler(({ key, shiftKey }) => !(key === 'Tab' && shiftKey));

  const send = (message: FromScreen) => port.postMessage(message);
  const sendSize = () => {
    fit.fit();
    send({ type: 'size', cols: terminal.cols, rows: terminal.rows });
  };
  terminal.onData((data) => send({ type: 'input', data }));
  port.onmessage = ({ data }) => {
    if (data instanceof Uint8Array) terminal.write(data, () => send({ type: 'drawn' }));
  };
  addEventListener('resize', sendSize);
  sendSize();
  terminal.focus();

  disconnect = () => {
    removeEventListener('resize', sendSize);
    port.close();
    terminal.dispose();
  };
}
