import type { Shell, Terminal } from '../../../sandbox/index.ts';
import { shellLabel } from '../machine/shells.ts';
import { dismissNotice, showBanner } from '../notices/store.ts';
import { listSome } from './left-out.ts';

const BANNER = 'prompt-shell';

/** Follows the picker. Runs change shell at once; a prompt that has programs running waits, since they would be killed. */
export class PromptShell {
  readonly #terminal: Terminal;
  readonly #onSwitch: (shell: Shell) => void;
  readonly #requestUpdate: () => void;
  #atPrompt: Shell;
  #forRuns: Shell;
  #mayEndPrograms = false;

  /** `requestUpdate` must lead to a call of `follow`. */
  constructor(terminal: Terminal, shell: Shell, onSwitch: (shell: Shell) => void, requestUpdate: () => void) {
    this.#terminal = terminal;
    this.#atPrompt = shell;
    this.#forRuns = shell;
    this.#onSwitch = onSwitch;
    this.#requestUpdate = requestUpdate;
  }

  get isWaiting(): boolean {
    return this.#atPrompt.id !== this.#forRuns.id;
  }

  async follow(shell: Shell, signal: AbortSignal): Promise<void> {
    if (shell.id === this.#forRuns.id && !this.isWaiting) return;
    const programs = (await this.#terminal.listPrograms()).filter(({ place }) => place !== 'left-by-run');
    if (signal.aborted) return;
    const isBusy = programs.length > 0 && !this.#mayEndPrograms;
    const keepPrompt = isBusy || shell.id === this.#atPrompt.id;
    this.#mayEndPrograms = false;
    if (keepPrompt && shell.id === this.#forRuns.id) return;

    this.#forRuns = shell;
    if (!keepPrompt) {
      this.#atPrompt = shell;
      this.#onSwitch(shell);
    }
    if (this.isWaiting) this.#explain([...new Set(programs.map(({ name }) => name))]);
    else dismissNotice(BANNER);
    await this.#terminal.setShell(shell.id, { keepPrompt });
  }

  /** For when the prompt is gone, with all that it ran. */
  forget(): void {
    this.#atPrompt = this.#forRuns;
    dismissNotice(BANNER);
  }

  #explain(names: string[]): void {
    const [is, it] = names.length === 1 ? ['is', 'it'] : ['are', 'them'];
    const switchNow = () => {
      this.#mayEndPrograms = true;
      this.#requestUpdate();
    };
    showBanner({
      id: BANNER,
      message: `The prompt stays on ${shellLabel(this.#atPrompt)} while ${listSome(names)} ${is} running in it. Run uses ${shellLabel(this.#forRuns)}.`,
      actions: [{ label: `End ${it} and switch`, run: switchNow }],
    });
  }
}
