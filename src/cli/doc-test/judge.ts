// Compares what an example printed with its document, and decides what `--update` may write.
import { matches, tidy } from '../../blocks/match.ts';
import { printsAsWritten, withOutputs } from '../../blocks/session.ts';
import { describeShells, diffText, formatLines } from '../../compare/index.ts';
import type { Shell } from '../../sandbox/index.ts';
import type { DocExample } from './examples.ts';
import type { Observation } from './run-example.ts';
import type { Update } from './update.ts';

export interface Failure {
  line: number;
  text: string;
}

const DIFFERS = 'the output differs (- the document, + the run)';
const NOT_FOUND = /^.*(?:command not found|: not found$).*/gm;
const NOT_FOUND_STATUS = 127;

const outputOf = ({ results }: Observation) => results.map(({ output }) => output).join('');

function failuresOf(example: DocExample, observation: Observation, color: boolean): Failure[] {
  const { line, commands, output, fence } = example;
  const { problem, results } = observation;
  const diff = (expected: string, actual: string) => formatLines(diffText(tidy(expected), actual), { color });
  if (!commands) {
    const [expected, actual] = [output?.fence.code ?? '', outputOf(observation)];
    if (!matches(expected, actual))
      return [{ line, text: `${problem ?? DIFFERS}\n${diff(expected, actual)}` }];
    return problem ? [{ line, text: problem }] : [];
  }
  const failures = commands.flatMap((command, index) => {
    const actual = results[index]?.output;
    if (actual === undefined || printsAsWritten(command, actual)) return [];
    const text = [DIFFERS, ...command.typed, diff(command.output.join('\n'), actual)].join('\n');
    return { line: fence.snippet ? line : line + 1 + command.index, text };
  });
  return problem ? [{ line, text: problem }, ...failures] : failures;
}

/** One failure for each way in which the example went wrong, naming the shells that it went wrong on. */
export function describeFailures(
  example: DocExample,
  observations: Observation[],
  color: boolean,
): Failure[] {
  const groups = new Map<string, Failure & { shells: Shell[] }>();
  for (const observation of observations) {
    for (const failure of failuresOf(example, observation, color)) {
      const key = JSON.stringify(failure);
      groups.set(key, { ...failure, shells: [...(groups.get(key)?.shells ?? []), observation.shell] });
    }
  }
  return [...groups.values()].map(({ line, text, shells }) => ({
    line,
    text: `on ${describeShells(shells)}: ${text.trimEnd()}`,
  }));
}

/** A missing command is a fault of the example, unless the document already shows it or expects its status. */
function missesCommand({ attributes, commands, output }: DocExample, { results }: Observation): boolean {
  if (attributes.exit === String(NOT_FOUND_STATUS)) return false;
  return results.some((result, index) => {
    const command = commands?.[index];
    if (command && printsAsWritten(command, result.output)) return false;
    const written = (command?.output.join('\n') ?? output?.fence.code ?? '').split('\n');
    const messages = result.output.match(NOT_FOUND);
    if (!messages) return result.status === NOT_FOUND_STATUS;
    return messages.some((message) => !written.includes(message));
  });
}

/** The change that would make a failed example pass, or the reason why none may be made. */
export function planUpdate(example: DocExample, observations: Observation[]): Update | string {
  const { commands, output, code } = example;
  const block = output?.fence ?? example.fence;
  const [first] = observations;
  if (!first || observations.some(({ problem }) => problem)) return 'the run itself failed';
  if (observations.some((each) => missesCommand(example, each))) {
    return 'a command was not found; if the example is about that, give it exit=127';
  }
  if (output && !output.isSure) return 'the next block may not be output; if it is, label it "output"';
  if (block.snippet) return 'its output is in another file';
  if (!block.markup) return 'its fence is not closed';

  const [text, ...others] = observations.map((each) =>
    commands
      ? withOutputs(
          code,
          each.results.map(({ output }) => output),
        )
      : outputOf(each),
  );
  if (text === undefined) return 'a line of the output would be read as a command';
  if (others.some((other) => other !== text)) {
    return 'the shells differ; choose one with shell=ID after the language';
  }
  return { block, text };
}
