import { type Entry, exampleScript, type Module } from './reference.ts';

function fenced(language: string, text: string): string {
  const fence = text.includes('```') ? '~~~~' : '```';
  return `${fence}${language}\n${text}${fence}`;
}

/** An entry's description and examples. `language` is what follows the fence of their code. */
export function entryToMarkdown(
  { description, examples }: Entry,
  language: string,
  outputLanguage = 'text',
): string {
  const blocks = examples.flatMap(({ code, output }) => [
    fenced(language, code),
    output && fenced(outputLanguage, output),
  ]);
  return [description, ...blocks].filter(Boolean).join('\n\n');
}

/** On a page each example is a whole script, so that a reader can run it or copy it. */
function entryOnPage(entry: Entry): string {
  const examples = entry.examples.map((example) => ({ ...example, code: exampleScript(entry, example) }));
  return entryToMarkdown({ ...entry, examples }, 'bash', 'output');
}

const GENERATED = '<!-- Made from the doc comments in library/ by `npm run docs:library`. Edit those. -->';

const INTRODUCTION = `# The \`std\` library

${GENERATED}

A standard library for bash 3.2 and later. In Bashlab it is on \`PATH\`. Elsewhere, copy the \`library\` folder and
source its \`std.sh\`, or [bundle](bundle.md) your script with the modules that it uses. If you know another bash
library, see [what takes its place here](library-equivalents.md).

\`\`\`bash
source std.sh
import array

fruits=(apple)
array::append fruits 'ripe pear' '$(not run)'
printf '%s\\n' "\${fruits[@]}"
\`\`\`

\`\`\`output
apple
ripe pear
$(not run)
\`\`\`

- A function prints its result, or with \`-v NAME\` assigns it with no subshell. Arrays and maps go in and out by name.
- Status 2 is a wrong call. Status 1 is "no", or a failure.
- \`-v\` refuses the name of a map or an associative array, which the result would ruin.
- Any variable name works, except one that starts with \`__std_\`.
- No value is run as code, unless you have it assigned to a \`declare -i\` variable: bash itself evaluates that.
- Before bash 4.4, \`IFS\` must not hold \`*\`, \`?\`, \`[\` or \`]\` during a call: bash then takes them literally in patterns.
- Each example runs as \`main.sh\`. The block under it is its stdout and stderr together, as checked by the tests.`;

const cell = (text: string) => text.replaceAll('|', '\\|');

/** As GitHub and most generators make it from a heading. */
const anchorOf = (name: string) => name.replaceAll(':', '');

function modulePage(module: Module): string {
  const contents = module.functions.map(
    ({ name, summary }) => `| [\`${name}\`](#${anchorOf(name)}) | ${cell(summary)} |`,
  );
  const sections = module.functions.flatMap((entry) => [
    `## \`${entry.name}\``,
    `\`${entry.signature}\``,
    entryOnPage(entry),
  ]);
  return [
    `# \`${module.name}\``,
    GENERATED,
    'A module of [`std`](../library.md).',
    entryOnPage(module),
    ['| Function | Does |', '|---|---|', ...contents].join('\n'),
    ...sections,
  ].join('\n\n');
}

/** The index and a page for each module, by their paths in docs/. */
export function referenceToMarkdown(modules: readonly Module[]): Map<string, string> {
  const contents = modules.map(
    ({ name, summary }) => `| [\`${name}\`](library/${name}.md) | ${cell(summary)} |`,
  );
  return new Map([
    ['library.md', `${INTRODUCTION}\n\n${['| Module | For |', '|---|---|', ...contents].join('\n')}\n`],
    ...modules.map((module): [string, string] => [`library/${module.name}.md`, `${modulePage(module)}\n`]),
  ]);
}
