// embed.html: the machine behind a page's blocks, the screen of a terminal or trace block, or the iframe form.
import { messageOf } from '../../base/errors.ts';
import { PROTOCOL, type Reply } from '../protocol.ts';

async function serve(event: MessageEvent, port: MessagePort): Promise<void> {
  const { parseRequest } = await import('./messages.ts');
  const request = parseRequest(event.data);
  if (request.type === 'screen') {
    document.documentElement.dataset.theme = request.dark ? 'dark' : 'light';
    if (request.trace) return (await import('./trace-screen.tsx')).connectTraceScreen(port);
    return (await import('./screen.ts')).connectScreen(port);
  }
  const { runJob } = await import('./job.ts');
  await runJob(request.example, { port, screen: event.ports[1], pageOrigin: event.origin });
}

// Any site may embed Bashlab, so the sender's origin is not checked against a list. That is safe because the frame
// reads none of this origin's storage, and answers only the window that holds it.
addEventListener('message', (event) => {
  const [port] = event.ports;
  if (event.source !== parent || !port || event.data?.bashlab === undefined) return;
  const reply = (message: Reply) => port.postMessage(message);
  if (event.data.bashlab !== PROTOCOL) {
    return reply({
      type: 'failed',
      text: 'This page has embed.js from another version of Bashlab. Reload it.',
    });
  }
  if (event.data.type === 'run') reply({ type: 'accepted' });
  serve(event, port).catch((error: unknown) => reply({ type: 'failed', text: messageOf(error) }));
});

const showLink = async () => (await import('./linked-page.ts')).showLink();

if (location.hash || parent === window) void showLink();
addEventListener('hashchange', () => location.reload());
