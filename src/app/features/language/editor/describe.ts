// The Markdown of hovers and of the details beside a completion.
import { BUILTINS, KEYWORDS } from '../../../../compat/builtins.ts';
import { NEW_BUILTINS } from '../../../../compat/features/builtins.ts';
import { OBEYED_VARIABLES, PROVIDED_VARIABLES } from '../../../../compat/features/variables.ts';
import type { Change } from '../../../../compat/types.ts';
import { SHELL_LANGUAGE } from '../../../services/editor/context.ts';
import type { Known } from './definitions.ts';
import { SHELL_VARIABLES } from './shell-variables.ts';

/** The fence is longer than any inside, so that a script's comments cannot become links or images. */
function codeBlock(code: string): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${SHELL_LANGUAGE}\n${code}\n${fence}`;
}

const since = (feature: Change | undefined) => (feature ? `\n\nNew in bash ${feature.version}.` : '');

export function describeDefinition({ excerpt, path, range }: Known): string {
  return `${codeBlock(excerpt)}\n\n${path.replace(/[^\p{L}\p{N}\s/]/gu, (sign) => `&#${sign.codePointAt(0)};`)}, line ${range.line}`;
}

export function describeCommand(name: string): string | undefined {
  const manual = BUILTINS.get(name) ?? KEYWORDS.get(name);
  return manual && `${codeBlock(manual.usage)}\n\n${manual.summary}${since(NEW_BUILTINS.get(name))}`;
}

export function describeVariable(name: string): string | undefined {
  const summary = SHELL_VARIABLES.get(name);
  return summary && `${summary}${since(PROVIDED_VARIABLES.get(name) ?? OBEYED_VARIABLES.get(name))}`;
}
