import type { Entry, Module } from './reference.ts';

function fenced(language: string, text: string): string {
  const fence = text.includes('```') ? '~~~~' : '```';
  return `${fence}${language}\n${text}${fence}`;
}

/** An entry's description and examples. `language` is what follows the fence of their code. */
export function entryToMarkdown({ description, examples }: Entry, language: string): string {
  const blocks = examples.flatMap(({ code, output }) => [
    fenced(language, code),
    output && fenced('text', output),
  ]);
  return [description, ...blocks].filter(Boolean).join('\n\n');
}

/** The examples lack the lines that load their module, so `bashlab test` must skip them. */
const EXAMPLE_LANGUAGE = 'bash skip';

const INTRODUCTION = `# The \`std\` library

<!-- Made from the doc comments in library/ by \`npm run docs:library\`. Edit those. -->

A standard library for bash 3.2 and later. In Bashlab it is on \`PATH\`. Elsewhere, copy the \`library\` folder and
source its \`std.sh\`, or [bundle](bundle.md) your script with the modules that it uses.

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
- Any variable name works, except one that starts with \`__std_\`.
- No value is run as code, unless you have it assigned to a \`declare -i\` variable: bash itself evaluates that.
- Before bash 4.4, \`IFS\` must not hold \`*\`, \`?\`, \`[\` or \`]\` during a call: bash then takes them literally in patterns.
- Each example runs as \`main.sh\`, after \`source std.sh\`, \`import MODULE\` and a blank line. The block under it is its
  stdout and stderr together, as checked by the tests in the guest.`;

/** The text of docs/library.md. */
export function referenceToMarkdown(modules: readonly Module[]): string {
  const contents = [
    '| Module | For |',
    '|---|---|',
    ...modules.map(({ name, summary }) => `| [\`${name}\`](#${name}) | ${summary.replaceAll('|', '\\|')} |`),
  ];
  const sections = modules.flatMap((module) => [
    `## ${module.name}`,
    entryToMarkdown(module, EXAMPLE_LANGUAGE),
    ...module.functions.flatMap((entry) => [
      `### \`${entry.signature}\``,
      entryToMarkdown(entry, EXAMPLE_LANGUAGE),
    ]),
  ]);
  return `${[INTRODUCTION, contents.join('\n'), ...sections].join('\n\n')}\n`;
}
