// Two failures look as they do on any Linux, but here no installing or reconnecting would mend them.
import { toText } from '../base/bytes.ts';

/** As bash, zsh, dash and its kin, `env` and `sudo` word it. */
const MISSING_COMMAND = [
  /: ([a-z][\w.+-]{1,40}): (?:command not found|inaccessible or not found)\r?$/m,
  /: command not found: ([a-z][\w.+-]{1,40})\r?$/m,
  /: (?:\d+|line \d+|exec): ([a-z][\w.+-]{1,40}): not found\r?$/m,
  /\benv: [‘']([a-z][\w.+-]{1,40})[’']: No such file or directory\r?$/m,
];

/** As the C library, curl and git word it. */
const NO_NETWORK =
  /Could not resolve host|Network is unreachable|Name or service not known|Temporary failure in name resolution|Failed to connect to \S+ port/;

const INSTALLERS = /^(apt|apt-get|dpkg|yum|dnf|apk|pacman|brew|pip3?|npm)$/;

/** Where one of these is not found, the cause is an old bash or another shell, and no program would help. */
const BASH_WORDS =
  /^(bind|caller|compgen|complete|compopt|coproc|declare|dirs|disown|enable|function|help|history|let|mapfile|popd|pushd|readarray|select|shopt|source|typeset)$/;

/** One sentence on why, if the output shows that a command is missing or wanted the network. */
export function explainFailure(output: string): string | undefined {
  if (NO_NETWORK.test(output)) return "Bashlab's Linux has no network, so no address can be reached.";
  const name = MISSING_COMMAND.map((pattern) => pattern.exec(output)?.[1]).find(Boolean);
  if (!name || BASH_WORDS.test(name)) return undefined;
  if (INSTALLERS.test(name))
    return `Bashlab's Linux has no ${name}: with no network, nothing can be installed.`;
  return `No program called ${name} was found. Bashlab's Linux has a fixed set of tools, and no network to install more.`;
}

/** Only the end of each piece of output is read, so that a flood costs little. */
const WINDOW_BYTES = 2048;

/** Returns what takes a terminal's output, piece by piece. `say` gets each explanation once. */
export function watchForFailures(say: (explanation: string) => void): (bytes: Uint8Array) => void {
  const said = new Set<string>();
  let unfinishedLine = '';
  return (bytes) => {
    const text = unfinishedLine + toText(bytes.subarray(-WINDOW_BYTES));
    const end = text.lastIndexOf('\n') + 1;
    unfinishedLine = text.slice(end).slice(-WINDOW_BYTES);
    const explanation = explainFailure(text.slice(0, end));
    if (!explanation || said.has(explanation)) return;
    said.add(explanation);
    say(explanation);
  };
}
