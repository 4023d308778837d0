// Kept apart from the rest of a session's reading, since embed.js needs this much and must stay small.

/** `$`, alone or after what systems put there: `(venv) `, `ada@host:~/src`, `[ada@host src]`, `bash-5.2` or `~/src`. */
export const PROMPT =
  /^(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.-]+(?::[^\s$]*)? ?|\[[\w.-]+@[^\]]+\]|bash-[\d.]+|~[^\s$]* ?)?\$(?:[ \u00a0]|$)/;

/** Whether the code is commands at prompts, with their output. Only comments may come before the first. */
export function isSession(code: string): boolean {
  return PROMPT.test(code.split('\n').find((line) => !/^\s*(#|$)/.test(line)) ?? '');
}
