import { matches, tidy } from '../../blocks/match.ts';
import type { Reply } from '../protocol.ts';

const sortedLines = (text: string) => tidy(text).split('\n').sort().join('\n');

/** Adds to a run's status whether it printed the `documented` output. */
export function compareWithDocumented(reply: Reply, documented: string | undefined): Reply {
  if (documented === undefined || reply.type !== 'done' || reply.result.outcome !== 'exited') return reply;
  const { stdout, stderr } = reply.result;
  const saying = (sentence: string) => ({ ...reply, text: `${reply.text.replace(/\.$/, '')}. ${sentence}` });
  if ([stdout + stderr, stderr + stdout].some((output) => matches(documented, output))) {
    return saying('The output is as documented.');
  }
  // Two pipes do not keep their order.
  if (stdout && stderr) {
    if (sortedLines(documented) === sortedLines(stdout + stderr)) {
      return saying('The lines are as documented; their order was not compared.');
    }
    if (documented.includes('[...]'))
      return saying('The output was not compared, since stdout and stderr mix.');
  }
  return { ...saying('The output differs from what is documented.'), ok: false };
}
