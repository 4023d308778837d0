/** Someone else's work inside a package, which the package's own licence file does not name. */
export interface Component {
  name: string;
  holder: string;
  /** An SPDX identifier. */
  license: string;
}

/** By the package that holds them, in WebAssembly or a font. Look again when one of these packages is upgraded. */
export const COMPILED_IN: Record<string, Component[]> = {
  v86: [
    {
      name: 'Berkeley SoftFloat',
      holder: 'The Regents of the University of California',
      license: 'BSD-3-Clause',
    },
    { name: 'Zstandard', holder: 'Meta Platforms, Inc. and affiliates', license: 'BSD-3-Clause' },
    { name: "QEMU's floppy disk emulator", holder: 'Jocelyn Mayer and Hervé Poussineau', license: 'MIT' },
    { name: "Rust's standard library", holder: 'The Rust Project Contributors', license: 'MIT' },
    { name: 'hashbrown', holder: "Amanieu d'Antras", license: 'MIT' },
    { name: 'dlmalloc for Rust', holder: 'Alex Crichton', license: 'MIT' },
  ],
  '@wasm-fmt/shfmt': [
    { name: 'mvdan.cc/sh, which is shfmt', holder: 'Daniel Martí', license: 'BSD-3-Clause' },
    { name: "TinyGo's runtime", holder: 'The TinyGo Authors', license: 'BSD-3-Clause' },
    { name: "Go's standard library", holder: 'The Go Authors', license: 'BSD-3-Clause' },
  ],
  'monaco-editor': [{ name: 'the Codicons font', holder: 'Microsoft Corporation', license: 'CC-BY-4.0' }],
  'xz-decompress': [
    { name: 'XZ Embedded', holder: 'The XZ Embedded authors and contributors', license: '0BSD' },
    { name: 'walloc', holder: 'Igalia, S.L.', license: 'MIT' },
  ],
};
