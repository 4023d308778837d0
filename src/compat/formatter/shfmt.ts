/// <reference path="./shfmt-binding.d.ts" />
import { format } from '@wasm-fmt/shfmt/shfmt_binding.js';

/** shfmt's entry point. */
export type Shfmt = (
  source: string,
  path: string,
  options: { indent: number; switchCaseIndent: boolean },
) => string;

/**
 * Each call gets an instance of its own, since one whose stack has overflowed fails on every later script.
 * The caller compiles `shfmt.wasm`, as each platform has its own way to load it.
 */
export function createShfmt(module: WebAssembly.Module): Shfmt {
  return (source, path, options) => {
    const { exports } = new WebAssembly.Instance(module);
    (exports._initialize as () => void)();
    return format(exports, source, path, options);
  };
}
