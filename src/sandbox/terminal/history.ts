import { MB, sameBytes } from '../../base/bytes.ts';
import type { Box } from '../machine/box.ts';
import { readFile } from './listing.ts';

/** As the guest's /etc/bash.bashrc and /etc/zsh/zshrc name it. The keeper watches the folder. */
const FOLDER = '/var/history';
const NAME = 'commands';

/** The commands typed at a terminal's prompts. They outlast a shell, and a restart of the machine. */
export class History {
  readonly #onChanged: ((history: Uint8Array) => void) | undefined;
  #content: Uint8Array;

  constructor(content: Uint8Array = new Uint8Array(), onChanged?: (history: Uint8Array) => void) {
    this.#content = content;
    this.#onChanged = onChanged;
  }

  /** Call it before the box's first prompt starts. A prompt works without it, so a failure is passed over. */
  restore(box: Box): void {
    box
      .create(FOLDER, { kind: 'file', path: NAME, content: this.#content, executable: false })
      .catch(() => {});
  }

  async follow(box: Box): Promise<void> {
    const file = await readFile(box, `${FOLDER}/${NAME}`, MB);
    if (!file || file === 'too large' || sameBytes(file.content, this.#content)) return;
    this.#content = file.content;
    this.#onChanged?.(file.content);
  }
}
