import type { DocExample } from './doc-comments.ts';
import { type Entry, exampleScript, type Module } from './reference.ts';

function fenced(language: string, text: string): string {
  const fence = text.includes('```') ? '~~~~' : '```';
  return `${fence}${language}\n${text}${fence}`;
}

function exampleBlocks(code: string, { output }: DocExample): string[] {
  return [fenced('sh', code), ...(output ? [fenced('text', output)] : [])];
}

/** An entry's description and examples. `whole` shows each example with the lines that load its module. */
export function entryToMarkdown(entry: Entry, { whole = false } = {}): string {
  const examples = entry.examples.flatMap((example) =>
    exampleBlocks(whole ? exampleScript(entry, example) : example.code, example),
  );
  return [entry.description, ...examples].join('\n\n');
}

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
- Each example runs as \`main.sh\`, after \`source std.sh\`, \`import MODULE\` and a blank line. The block under it is its
  stdout and stderr together, as checked by the tests on every installed bash.`;

/** The text of docs/library.md. */
export function referenceToMarkdown(modules: readonly Module[]): string {
  const contents = [
    '| Module | For |',
    '|---|---|',
    ...modules.map(({ name, summary }) => `| [\`${name}\`](#${name}) | ${summary.replaceAll('|', '\\|')} |`),
  ];
  const sections = modules.flatMap((module) => [
    `## ${module.name}`,
    entryToMarkdown(module, { whole: true }),
    ...module.functions.flatMap((entry) => [`### \`${entry.signature}\``, entryToMarkdown(entry)]),
  ]);
  return `${[INTRODUCTION, contents.join('\n'), ...sections].join('\n\n')}\n`;
}
