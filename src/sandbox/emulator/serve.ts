import { createBirpc } from 'birpc';
import { batched } from '../../base/batch.ts';
import { toText } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { AGENT_CHANNEL, Command, type Message } from '../protocol.ts';
import type { EmulatorApi, HostApi, MachineImage, Port } from './api.ts';
import { BlobStore } from './files/blobs.ts';
import { FileServer } from './files/server.ts';
import { HostTree } from './files/tree.ts';
import { attachChannels, attachClock } from './ports.ts';
import { Scheduler } from './scheduler.ts';
import { Stopwatch } from './stopwatch.ts';
import { createComputer } from './v86.ts';

const NEWLINE = 10;

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([new Uint8Array(bytes)]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function byLine(onLine: (line: string) => void): (byte: number) => void {
  let line: number[] = [];
  return (byte) => {
    if (byte !== NEWLINE && line.push(byte) < 1000) return;
    onLine(toText(Uint8Array.from(line)).trimEnd());
    line = [];
  };
}

async function startEmulator(image: MachineImage, host: HostApi): Promise<Omit<EmulatorApi, 'start'>> {
  const { origin } = image;
  const [wasm, index] = await Promise.all([gunzip(image.wasm), gunzip(image.index)]);
  const tree = new HostTree(JSON.parse(toText(index)));
  for (const graft of image.grafts) tree.graft(graft);
  tree.addPrograms(image.programs);

  const stopwatch = new Stopwatch();
  const scheduler = new Scheduler(stopwatch);
  const blobs = new BlobStore(async ({ name, size }) => {
    const bytes = await stopwatch.whileDownloading(host.readFile(name));
    return bytes.length === size ? bytes : computer.unzstd(bytes, size);
  });
  const server = new FileServer(tree, blobs, (path, error) => host.fileFailed(path, messageOf(error)));
  const computer = await createComputer({
    wasm,
    boot: 'kernel' in origin ? origin : undefined,
    serve9p: (request, reply) => server.handle(request, reply),
    schedule: (slice, delayMs) => scheduler.schedule(slice, delayMs),
    onConsoleByte: byLine((line) => host.kernelSaid(line)),
  });

  const deliver = batched<[number, Message]>((messages) => host.receive(messages));
  const channels = attachChannels(computer, (channel, message) => deliver([channel, message]));
  attachClock(computer);
  if ('state' in origin) {
    server.restoreHandles(origin.handles);
    await computer.restore(origin.state);
  }
  await computer.run();

  return {
    send(messages) {
      for (const [channel, words] of messages) {
        if (channel === AGENT_CHANNEL && words[0] === Command.openBox) channels[words[1] ?? 0]?.clear();
        channels[channel]?.send(words);
      }
    },
    graft: (graft) => tree.graft(graft),
    prune: (path) => tree.prune(path),
    addPrograms: (programs) => tree.addPrograms(programs),
    readTimes: () => stopwatch.read(),
    save: async () => ({ handles: server.saveHandles(), state: await computer.save() }),
  };
}

/** The worker's whole life: one machine. Only ending the worker surely frees an emulator's memory. */
export function serveEmulator(port: Port): void {
  const api = {
    async start(image: MachineImage): Promise<void> {
      Object.assign(api, await startEmulator(image, host));
    },
  };
  const host: HostApi = createBirpc<HostApi, object>(api, {
    post: port.post,
    on: port.listen,
    timeout: -1,
    eventNames: ['receive', 'fileFailed', 'kernelSaid'],
  });
}
