import { showOutputTab, TERMINAL_TAB } from '../layout/layout.ts';
import { getTerminal } from './current.ts';

/** Shows the terminal and gives it the keyboard: on a phone, its input line. */
export function focusTerminal(): void {
  showOutputTab(TERMINAL_TAB);
  requestAnimationFrame(() =>
    [...document.querySelectorAll<HTMLElement>('[data-terminal] :is(textarea, input)')].at(-1)?.focus(),
  );
}

/** Types at the prompt, as the user would. A line runs only if the text ends with `\r`. */
export async function typeAtPrompt(text: string): Promise<void> {
  focusTerminal();
  (await getTerminal()).write(text);
}
