// A sandbox on this thread, whose emulator reports each jump. Like emulator/v86.ts, it knows the insides of one release.
import { MessageChannel } from 'node:worker_threads';
import { gunzipSync, gzipSync } from 'node:zlib';
import { V86 } from 'v86';
import type { MachineImage } from '../../../src/sandbox/emulator/api.ts';
import { serveEmulator } from '../../../src/sandbox/emulator/serve.ts';
import type { EmulatorWorker } from '../../../src/sandbox/guest/platform.ts';
import type { Sandbox } from '../../../src/sandbox/index.ts';
import { nodePlatform } from '../../../src/sandbox/node/platform.ts';
import { openSandbox } from '../../../src/sandbox/sandbox.ts';

/** `address` is where the processor goes on, after `instructions` at the last address. */
export type OnJump = (address: number, instructions: number) => void;

interface Cpu {
  wm: { exports: { set_jit_config(setting: number, value: number): void } };
  instruction_pointer: Int32Array;
  instruction_counter: Uint32Array;
  in_hlt: Uint8Array;
  run_hardware_timers(...args: unknown[]): number;
}

const JIT_DISABLED = 0;
/** `i32.const 100003`, the instructions between two looks at the timers, and `i32.const 1` at the same length. */
const USUAL_SLICE = Buffer.of(0x41, 0xa3, 0x8d, 0x06);
const SHORTEST_SLICE = Buffer.of(0x41, 0x81, 0x80, 0x00);
/** The guest is slow now, and must not spend all its time on the timer's interrupts. */
const JUMPS_A_TICK = 65_536;

function shortenSlices(image: MachineImage): void {
  const wasm = gunzipSync(image.wasm);
  const at = wasm.indexOf(USUAL_SLICE);
  if (at < 0 || at !== wasm.lastIndexOf(USUAL_SLICE))
    throw new Error('This release of v86 cannot be stepped.');
  wasm.set(SHORTEST_SLICE, at);
  image.wasm = gzipSync(wasm);
}

function watch(cpu: Cpu, onJump: OnJump): void {
  const runTimers = cpu.run_hardware_timers.bind(cpu);
  let jumps = 0;
  let counted = cpu.instruction_counter[0] ?? 0;
  cpu.wm.exports.set_jit_config(JIT_DISABLED, 1);
  cpu.run_hardware_timers = (...args) => {
    const counter = cpu.instruction_counter[0] ?? 0;
    onJump((cpu.instruction_pointer[0] ?? 0) >>> 0, (counter - counted) >>> 0);
    counted = counter;
    return cpu.in_hlt[0] || jumps++ % JUMPS_A_TICK === 0 ? runTimers(...args) : 0;
  };
}

function startOnThisThread(): EmulatorWorker {
  const { port1, port2 } = new MessageChannel();
  serveEmulator({
    post: (message) => port2.postMessage(message),
    listen: (take) => port2.on('message', take),
  });
  return {
    post(message) {
      const { m: method, a: args } = message as { m?: string; a: [MachineImage] };
      if (method === 'start') shortenSlices(args[0]);
      port1.postMessage(message);
    },
    listen: (take) => port1.on('message', take),
    onCrash: () => {},
    terminate: () => port1.close(),
  };
}

/** For one use in a process, which must then exit: the emulator has no worker to end with. */
export function openSteppedSandbox(site: string, onJump: OnJump): Promise<Sandbox> {
  const { run } = V86.prototype;
  V86.prototype.run = function (this: V86) {
    watch((this as unknown as { v86: { cpu: Cpu } }).v86.cpu, onJump);
    return run.call(this);
  };
  return openSandbox({ ...nodePlatform(site), startWorker: startOnThisThread }, {});
}
