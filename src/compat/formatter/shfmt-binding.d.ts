// The package's own entry points share one instance for good, and this file of it comes with no types.
declare module '@wasm-fmt/shfmt/shfmt_binding.js' {
  export function format(exports: object, source: string, path: string, options: object): string;
}
