import { type Command, type Example, PROTOCOL, type Reply, type Request } from '../protocol.ts';
import { create } from './dom.ts';
import { isReply } from './replies.ts';

/** A working frame answers at once. A blocked frame also fires `load` but never answers, so only a timeout tells. */
const ANSWER_TIMEOUT_MS = 8000;

export interface Frame {
  element: HTMLIFrameElement;
  send(request: Request, ports: MessagePort[]): Promise<void>;
}

export function createFrame(site: URL, attributes: Record<string, string>): Frame {
  const element = create('iframe', { ...attributes, src: new URL('embed.html', site).href });
  const loaded = new Promise((resolve) => element.addEventListener('load', resolve));
  return {
    element,
    async send(request, ports) {
      await loaded;
      // Naming the origin means that only Bashlab can get the ports, so only Bashlab can reply.
      element.contentWindow?.postMessage({ bashlab: PROTOCOL, ...request }, site.origin, ports);
    },
  };
}

let machine: Frame | undefined;

/** The page's one machine, in a hidden frame that is made on the first run. */
function getMachine(site: URL): Frame {
  if (!machine?.element.isConnected) {
    machine = createFrame(site, { title: 'Bashlab machine' });
    machine.element.style.display = 'none';
    document.body.append(machine.element);
  }
  return machine;
}

export interface Job {
  send(command: Command): void;
}

export function startJob(
  site: URL,
  example: Example,
  screen: MessagePort[],
  onReply: (reply: Reply) => void,
): Job {
  const { port1: port, port2 } = new MessageChannel();
  const frame = getMachine(site);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  frame.send({ type: 'run', example }, [port2, ...screen]).then(() => {
    timer = setTimeout(() => {
      frame.element.remove();
      const text = `Bashlab at ${site} did not answer. It may be unreachable, or this page's content security policy may need "frame-src ${site.origin}".`;
      if (!isClosed) onReply({ type: 'failed', text });
    }, ANSWER_TIMEOUT_MS);
  });
  port.onmessage = ({ data }) => {
    if (!isReply(data)) return;
    clearTimeout(timer);
    if (!isClosed) onReply(data);
  };
  return {
    send(command) {
      port.postMessage(command);
      isClosed ||= command === 'close';
    },
  };
}
