// The one file that knows v86's insides. They hold for the exact release that package.json names.
import { V86 } from 'v86';
import type { BootFiles } from './api.ts';
import { BootClock } from './boot-clock.ts';

const MEMORY_BYTES = 256 * 2 ** 20;
const BIOS = { start: 0xc0000, length: 0x40000 };
const DOORBELL_LINE = 1;
const JIT_MAX_PAGES = 1;
/** Where the translated code starts in v86's table of functions. */
const JIT_FIRST_SLOT = 1024;

const KERNEL_ARGUMENTS = [
  'console=ttyS0 quiet loglevel=4',
  // v86's time-stamp counter is the host's clock in nanoseconds.
  'tsc=reliable tsc_early_khz=1000000 clocksource=tsc',
  // Costly, and pointless in an emulator that is itself the boundary.
  'mitigations=off nokaslr norandmaps init_on_alloc=0 hardened_usercopy=off randomize_kstack_offset=off',
  'audit=0 apparmor=0 lsm=capability cgroup_disable=memory transparent_hugepage=never page_alloc.shuffle=0',
  // The watchdog would take the pause before a restore for a hang.
  'nowatchdog cryptomgr.notests ipv6.disable=1',
  // The local APIC's timer lets an idle guest sleep for seconds. The PIT would wake it every 27 ms.
  'nr_cpus=1 acpi=off noapic lapic',
];

interface Cpu {
  zero_memory(start: number, length: number): void;
  wasm_memory: WebAssembly.Memory;
  wm: { wasm_table: WebAssembly.Table; exports: { set_jit_config(setting: number, value: number): void } };
  jit_imports: WebAssembly.ModuleImports;
  codegen_finalize(slot: number, address: number, flags: number, pointer: number, length: number): void;
  codegen_finalize_finished(slot: number, address: number, flags: number): void;
  io: {
    register_read(port: number, device: object, r8: undefined, r16: undefined, r32: () => number): void;
    register_write(
      port: number,
      device: object,
      w8: undefined,
      w16: undefined,
      w32: (word: number) => void,
    ): void;
  };
}

interface Internals {
  v86: { cpu: Cpu; yield(delayMs: number, tick: number): void; yield_callback(tick: number): void };
  zstd_decompress(size: number, bytes: Uint8Array): ArrayBuffer;
}

export interface ComputerOptions {
  wasm: Uint8Array;
  boot?: BootFiles;
  serve9p(request: Uint8Array, reply: (response: Uint8Array) => void): void;
  /** Runs the next slice of emulation after a delay, in place of any slice asked for earlier. */
  schedule(slice: () => void, delayMs: number): void;
  onConsoleByte(byte: number): void;
}

export interface Computer {
  onPortRead(port: number, read: () => number): void;
  onPortWrite(port: number, write: (word: number) => void): void;
  ringDoorbell(byte: number): void;
  /** v86 has a zstd decoder for its snapshots, which spares the page a second one. */
  unzstd(bytes: Uint8Array, size: number): Uint8Array;
  /** Only before the first `run`. */
  restore(state: Uint8Array): Promise<void>;
  run(): Promise<void>;
  save(): Promise<Uint8Array>;
}

function ownBuffer(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer;
}

function bootOptions({ bios, videoBios, kernel, initramfs, kernelArguments }: BootFiles): object {
  return {
    bios: { buffer: ownBuffer(bios) },
    vga_bios: { buffer: ownBuffer(videoBios) },
    bzimage: { buffer: ownBuffer(kernel) },
    initrd: { buffer: ownBuffer(initramfs) },
    cmdline: [...KERNEL_ARGUMENTS, ...kernelArguments].join(' '),
  };
}

/**
 * v86 translates nothing more until its last module is compiled. Left to the engine's threads, that module
 * waits behind the optimising of all the earlier ones, so it is compiled here, as soon as the slice ends.
 */
function compileOnThisThread(cpu: Cpu): void {
  cpu.codegen_finalize = (slot, address, flags, pointer, length) => {
    const code = new Uint8Array(cpu.wasm_memory.buffer, pointer >>> 0, length).slice();
    queueMicrotask(() => {
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), { e: cpu.jit_imports });
      cpu.wm.wasm_table.set(JIT_FIRST_SLOT + slot, exports.f);
      cpu.codegen_finalize_finished(slot, address, flags);
    });
  };
}

export async function createComputer(options: ComputerOptions): Promise<Computer> {
  // Compiled here, since v86 would swallow a failure.
  const module = await WebAssembly.compile(ownBuffer(options.wasm));
  const bootClock = options.boot && new BootClock();
  const clock = bootClock && { microtick: () => bootClock.now() };
  const settings: object = {
    wasm_fn: async ({ env }: WebAssembly.Imports) =>
      (await WebAssembly.instantiate(module, { env: { ...env, ...clock } })).exports,
    memory_size: MEMORY_BYTES,
    vga_memory_size: 256 * 1024,
    filesystem: { handle9p: options.serve9p },
    net_device: { type: 'none' },
    uart1: true,
    // What turns on the local APIC.
    acpi: true,
    disable_keyboard: true,
    disable_mouse: true,
    disable_speaker: true,
    ...(options.boot && bootOptions(options.boot)),
  };
  const emulator = new V86(settings);
  await new Promise((resolve) => emulator.add_listener('emulator-loaded', resolve));
  emulator.add_listener('serial0-output-byte', options.onConsoleByte);

  const internals = emulator as unknown as Internals;
  const { v86 } = internals;
  const { cpu } = v86;
  const device = { name: 'bashlab' };
  bootClock?.start();
  Object.assign(v86.constructor, clock);
  v86.yield = (delayMs, tick) => {
    bootClock?.allowSleep(delayMs);
    options.schedule(() => v86.yield_callback(tick), delayMs);
  };
  // Small modules compile sooner and, for bash, also run faster.
  cpu.wm.exports.set_jit_config(JIT_MAX_PAGES, 1);
  compileOnThisThread(cpu);

  return {
    onPortRead: (port, read) => cpu.io.register_read(port, device, undefined, undefined, read),
    onPortWrite: (port, write) => cpu.io.register_write(port, device, undefined, undefined, write),
    ringDoorbell: (byte) => emulator.serial_send_bytes(DOORBELL_LINE, Uint8Array.of(byte)),
    unzstd: (bytes, size) => new Uint8Array(internals.zstd_decompress(size, bytes)),
    restore(state) {
      // Memory that was never used is zero already, and clearing it would make the host commit all of it.
      cpu.zero_memory = () => {};
      return emulator.restore_state(ownBuffer(state));
    },
    run: () => emulator.run(),
    async save() {
      // Linux is done with it, and every visitor would download it.
      cpu.zero_memory(BIOS.start, BIOS.length);
      return new Uint8Array(await emulator.save_state());
    },
  };
}
