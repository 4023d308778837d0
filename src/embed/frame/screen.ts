import { createXterm } from '../../xterm/create-xterm.ts';
import type { FromScreen } from '../protocol.ts';
import { main } from './site.ts';

let disconnect: (() => void) | undefined;

/** Shows the session at the other end of `port`, in the place of any earlier one. */
export function connectScreen(port: MessagePort): void {
  disconnect?.();
  const { color, backgroundColor } = getComputedStyle(document.documentElement);
  const send = (message: FromScreen) => port.postMessage(message);
  const { terminal, refit, write } = createXterm({
    label: 'Terminal. Shift+Tab leaves it.',
    confirmLink: (url) => confirm(`Open this link?\n\n${url}`),
    onInput: (data) => send({ type: 'input', data }),
    fontFamily: 'ui-monospace, Menlo, Consolas, monospace',
    fontSize: 13,
    screenReaderMode: true,
    theme: {
      foreground: color,
      cursor: color,
      background: backgroundColor,
      selectionBackground: '#2f7dff55',
    },
  });
  terminal.open(main);
  // Tab completes, so Shift+Tab is the keyboard's way out.
  terminal.attachCustomKeyEventHandler(({ key, shiftKey }) => !(key === 'Tab' && shiftKey));

  const sendSize = () => {
    refit();
    send({ type: 'size', cols: terminal.cols, rows: terminal.rows });
  };
  port.onmessage = ({ data }) => {
    if (data instanceof Uint8Array) void write(data).then(() => send({ type: 'drawn' }));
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
