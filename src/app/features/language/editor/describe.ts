// The Markdown of hovers and of the details beside a completion.
import { codeBlock } from '../../../../base/markdown.ts';
import { BUILTINS, KEYWORDS } from '../../../../compat/builtins.ts';
import { NEW_BUILTINS } from '../../../../compat/features/builtins.ts';
import { OBEYED_VARIABLES, PROVIDED_VARIABLES } from '../../../../compat/features/variables.ts';
import type { Change } from '../../../../compat/types.ts';
import { SHELL_LANGUAGE } from '../../../services/editor/context.ts';
import type { Known } from './definitions.ts';
import { SHELL_VARIABLES } from './shell-variables.ts';

// Fenced, so that a script's comments cannot become links or images.
const shellCode = (code: string) => codeBlock(code, SHELL_LANGUAGE);

const since = (feature: Change | undefined) => (feature ? `\n\nNew in bash ${feature.version}.` : '');

export function describeDefinition({ excerpt, path, range }: Known): string {
  return `${shellCode(excerpt)}\n\n${path.replace(/[^\p{L}\p{N}\s/]/gu, (sign) => `&#${sign.codePointAt(0)};`)}, line ${range.line}`;
}

export function describeCommand(name: string): string | undefined {
  const manual = BUILTINS.get(name) ?? KEYWORDS.get(name);
  return manual && `${shellCode(manual.usage)}\n\n${manual.summary}${since(NEW_BUILTINS.get(name))}`;
}

export function describeVariable(name: string): string | undefined {
  const summary = SHELL_VARIABLES.get(name);
  return summary && `${summary}${since(PROVIDED_VARIABLES.get(name) ?? OBEYED_VARIABLES.get(name))}`;
}
