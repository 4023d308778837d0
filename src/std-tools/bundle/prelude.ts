import { quote } from 'shlex';
import license from '../../../LICENSE?raw';
import { librarySources } from '../../sandbox/browser/library-sources.ts';
import { outline } from './calls.ts';
import { keepReachable } from './minimal.ts';
import runtime from './runtime.sh?raw';

export interface BundledModule {
  /** What `import` calls it in the bundle. */
  name: string;
  text: string;
  isLibrary: boolean;
  /** The module must be parsed command by command, as a sourced file is, because it changes how bash parses. */
  parsedLate: boolean;
}

/** In std.sh, the code after this line looks for the library on disk, which a bundle must not do. */
const END_OF_CORE = '# A bundle holds the rest';

/**
 * Wraps a module in a function, where `return` and `declare` act as in an imported file. It is not indented,
 * since that would change multi-line strings.
 */
function asFunction(name: string, body: string): string {
  return `${name}() {\n:\n${body.replace(/\n*$/, '\n')}}`;
}

/** The start of std.sh, what takes the place of `import`, and `import::is_main`. */
function readCore(): [shared: string, loader: string, isMain: string] {
  const source = librarySources.get('std.sh') ?? '';
  const end = source.indexOf(END_OF_CORE);
  const isMain = outline(librarySources.get('import.sh') ?? '').functions.get('import::is_main');
  if (end < 0 || !isMain) throw new Error('std.sh or import.sh is not in the form that the bundler expects.');
  return [source.slice(0, end), runtime.replace(/^(#.*\n)+/, '').trim(), isMain];
}

/** All that goes before the script's own code. With `minimalFor`, only what that script can reach of the library. */
export function prelude(modules: readonly BundledModule[], minimalFor?: string): string {
  const [shared, loader, isMain] = readCore();
  const textsOf = (wanted: boolean) =>
    modules.filter(({ isLibrary }) => isLibrary === wanted).map(({ text }) => text);
  const cut =
    minimalFor === undefined
      ? String
      : keepReachable([shared, isMain, ...textsOf(true)], [minimalFor, loader, ...textsOf(false)]);
  const lookup = [
    '__std_bundle_find() {',
    ...modules.map(
      ({ name }, index) => `  [ "$1" != ${quote(name)} ] || { __std_found=${index}; return 0; }`,
    ),
    '  return 1',
    '}',
  ];
  const definitions = modules.map(({ name, text, parsedLate }, index) => {
    const definition = asFunction(
      `__std_bundle_module_${index}`,
      parsedLate ? `eval ${quote(text)}` : cut(text),
    );
    return `# ---- module ${JSON.stringify(name)}\n${definition}`;
  });
  const notice = license.trim().replace(/^(.?)/gm, (first) => (first ? `# ${first}` : '#'));
  return [
    `# ---- The std library, added by \`bashlab bundle\`. The script goes on below "end of the bundled modules".`,
    `# The library, though not the script or its own modules, is under this licence:\n#\n${notice}`,
    asFunction('__std_bundle_core', cut(shared)),
    '__std_bundle_core || exit',
    loader,
    cut(isMain),
    lookup.join('\n'),
    ...definitions,
    '# ---- end of the bundled modules\n',
  ]
    .filter(Boolean)
    .join('\n\n');
}
