interface PickOptions {
  /** As the attribute: `'.zip,.tgz'`. */
  accept?: string;
  /** Picks a folder, and gives every file in it. */
  folder?: boolean;
}

/** Shows the browser's file dialog. Cancelling gives no files. Call it from a click or a key press. */
export function pickFiles({ accept = '', folder = false }: PickOptions = {}): Promise<File[]> {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple: true, hidden: true, accept, webkitdirectory: folder });
  // Safari forgets an input that is not in the document.
  document.body.append(input);
  return new Promise((resolve) => {
    const finish = () => {
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    input.addEventListener('change', finish);
    input.addEventListener('cancel', finish);
    input.click();
  });
}
