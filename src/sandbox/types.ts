import type { Extra, FileContent, FileTree, Mounts } from '../files/types.ts';

export interface Shell {
  /** `'5.2'`, `'dash'`... An id means the same thing for ever, because links hold it. */
  id: string;
  /** `'bash'`, `'dash'`, `'ash'`, `'zsh'` or `'mksh'`. */
  name: string;
  /** What the shell itself reported in the guest, such as `'5.2.37'`. */
  version: string;
}

export type Outcome = 'exited' | 'timeout' | 'stopped' | 'output-limit' | 'crashed';

export type OutputStream = 'stdout' | 'stderr';

export interface RunOptions {
  script: FileContent;
  /** The script's path under `/home/user`. Default: `main.sh`. */
  entry?: string;
  /** A shell id. Default: `'5.2'`. */
  shell?: string;
  args?: readonly string[];
  /** An async iterable is read only as fast as the script reads. Default: empty. */
  stdin?: FileContent | AsyncIterable<Uint8Array>;
  env?: Readonly<Record<string, string>>;
  files?: FileTree;
  /** Lies in `/home/user` too, beneath `files`. It is read as the script needs it, and may be as large as a mount. */
  folder?: FileTree;
  /** Added to the sandbox's own mounts, for this run. */
  mounts?: Mounts;
  /**
   * Counted from the script's start, without time spent waiting for a download or suspended. It also bounds the wait
   * for background jobs. Default: 30 000. `Infinity` turns it off.
   */
  timeoutMs?: number;
  signal?: AbortSignal;
  /** Gets output while the script runs. The result holds all of it too. */
  onOutput?: (stream: OutputStream, bytes: Uint8Array) => void;
  /** How `traceRun` asks for the probe. It is not for other callers, and may change in any release. */
  recording?: RecordingRequest;
}

export interface RecordingRequest {
  maxSteps: number;
  maxBytes: number;
  /** Called before the run resolves, however it ended, unless it never started. */
  onRecorded(recording: Recording): void;
}

/** Which of the probe's processes wrote some output, and how many bytes of records there were by then. */
export interface WriteStamp {
  writer: number;
  offset: number;
}

export interface Recording {
  records: Uint8Array;
  /** All of the run's output, in order. */
  writes: (WriteStamp & { stream: OutputStream; length: number })[];
}

export interface RunStatus {
  outcome: Outcome;
  /** As a shell reports it: 128 + N after signal N. 137 for every outcome but `'exited'`. */
  exitCode: number;
  durationMs: number;
  /** Why the run ended, or what it ran into (out of memory, a tool that could not be fetched), in a sentence. */
  notice?: string;
  /** What the machine ran out of, if the script failed for want of it. */
  shortage?: 'memory' | 'disk';
  /** The guest's files that were needed and could not be fetched. The result then says nothing of the script. */
  unfetched?: string[];
}

export interface RunResult extends RunStatus {
  stdout: string;
  stderr: string;
  stdoutBytes: Uint8Array;
  stderrBytes: Uint8Array;
}

export interface CommandOptions
  extends Pick<RunOptions, 'shell' | 'stdin' | 'env' | 'mounts' | 'timeoutMs' | 'signal' | 'onOutput'> {
  /** A program and its arguments. No shell reads them, so for a pipeline pass `['bash', '-c', '…']`. */
  command: readonly string[];
  /** The command starts in a copy of this, which may be as large as a mount. Without it, it starts in `/home/user`. */
  folder?: FileTree;
  /** The copy is `/home/user/<name>`. Default: `project`. */
  folderName?: string;
  /** Whether the result should hold what the command did to the folder. */
  collectChanges?: boolean;
  /** Runs it on a pty. `stdin` is then the keyboard, and the output goes to `onOutput` alone, with no limit. */
  terminal?: CommandTerminal;
}

export interface CommandTerminal extends TerminalSize {
  /** Called once, with the function to call whenever the size changes. */
  followSize?: (resize: (size: TerminalSize) => void) => void;
}

/** What lies in a `.git` folder is not looked at. */
export interface FolderChanges {
  /** The files, links and folders that were made or changed, each with its mode. */
  files: FileTree;
  deleted: string[];
  /** A sentence for each change that could not be read. */
  problems: string[];
}

export interface CommandResult extends RunResult {
  /** There if it was asked for, unless the run was stopped or the machine crashed. */
  changes?: FolderChanges;
  /** The command itself was not found, or could not be executed. */
  didNotStart?: true;
}

export interface LoadProgress {
  loadedBytes: number;
  totalBytes: number;
}

export interface SandboxOptions {
  /** Where the site is: the folder that holds `guest/`. Needed in a browser; Node uses the package's own guest. */
  baseUrl?: string | URL;
  /** Present in every run and terminal. */
  mounts?: Mounts;
  /** How many machines may work on calls made at once. The others start when calls wait. Default: 1. */
  jobs?: number;
  onProgress?: (progress: LoadProgress) => void;
  /** Called while a shell or tool that is fetched on first use is slow to come, and with nothing once that is over. */
  onFetch?: (progress: { loadedBytes: number } | undefined) => void;
}

export interface Sandbox {
  /** Bash from oldest to newest, then the other shells. */
  readonly shells: readonly Shell[];
  /** How many runs can be under way at once. Further calls are queued. */
  readonly jobs: number;
  /** A captured run, from a clean state. */
  run(options: RunOptions): Promise<RunResult>;
  /** The same for a command in a folder, where `bash` means the chosen shell. */
  exec(options: CommandOptions): Promise<CommandResult>;
  /** An interactive session with a file system of its own. Several can be open at once. */
  openTerminal(options: TerminalOptions): Promise<Terminal>;
  /** Takes in the shells that were added to the site since the sandbox was made. Nothing restarts. */
  refreshShells(): Promise<void>;
  /** Restores the machine. Runs under way end as `'stopped'`; open terminals restart. */
  reset(): Promise<void>;
  close(): Promise<void>;
}

export interface TerminalSize {
  cols: number;
  rows: number;
}

/** A regular file under `/home/user`. */
export interface HomeFile {
  content: Uint8Array;
  executable: boolean;
  /** Only for a mode other than 644 and 755. */
  mode?: number;
}

export interface HomeChange {
  path: string;
  /** `null`: the file is gone. */
  file: HomeFile | null;
}

export interface HomeWrite {
  path: string;
  /** `null` deletes the file. Without a `mode`, a file that stays as executable as it was keeps its own. */
  file: { content: FileContent; executable?: boolean; mode?: number } | null;
  /** What the writer believes is there now (`null`: nothing). Leave it out to overwrite whatever is there. */
  expected?: FileContent | null;
}

export interface ExtraWrite {
  path: string;
  /** `null` removes it. A folder that holds something stays. */
  extra: Extra | null;
}

/** Something under `/home/user` that is not reported, or not in full. */
export interface LeftOut {
  /** For a repository, its `.git`. `'.'` when there are too many entries to name. */
  path: string;
  /**
   * `'size'`: past a project's limit. `'name'`: its name cannot be kept. `'special-file'`: a named pipe or a socket.
   * `'hard-link'` and `'owner'`: it is reported, but as a separate file of the user's.
   */
  reason: 'size' | 'name' | 'special-file' | 'hard-link' | 'owner';
}

export interface ExtrasReport {
  extras: Extra[];
  leftOut: LeftOut[];
}

/** A process in a terminal, other than the prompt's shell and the terminal run under way. */
export interface Program {
  name: string;
  /** The first two are the prompt's. */
  place: 'foreground' | 'background' | 'left-by-run';
}

export interface TerminalOptions extends TerminalSize {
  shell?: string;
  mounts?: Mounts;
  /** The guest's output waits while too much is unsettled, so return a promise that settles once it is drawn. */
  onOutput: (bytes: Uint8Array) => void | Promise<void>;
  /** What programs changed under `/home/user`. `writeFiles` is not echoed. `.git` and `.bash_history` stay out. */
  onFilesChanged?: (changes: HomeChange[]) => void;
  /**
   * All of home's links, empty folders and repositories, whenever they change and after `writeExtras`. With this set,
   * `onNotice` is not told that home is overfull, and `writeFiles` removes the folders that it empties.
   */
  onExtrasChanged?: (report: ExtrasReport) => void;
  /** The prompt starts only once this has settled, so that a run that is already wanted has the machine to itself. */
  promptAfter?: Promise<unknown>;
  /** The commands that the first prompt remembers, as `onHistoryChanged` gave them. */
  history?: Uint8Array;
  /** The whole history file of bash and zsh, after each command. */
  onHistoryChanged?: (history: Uint8Array) => void;
  /** What `listPrograms` would give, within about a second of a change. */
  onProgramsChanged?: (programs: Program[]) => void;
  /**
   * The session started again with an empty home, so write the files again. No deletions are reported for it.
   * `'crashed'` covers a hung guest, `reboot`, and a system too damaged to start a shell.
   */
  onRestart?: (reason: 'reset' | 'crashed') => void;
  /** A sentence for the user: a tool could not be fetched, or home holds more than a project can. */
  onNotice?: (message: string) => void;
}

export interface TerminalRunOptions {
  /** A file under `/home/user`, put there by `writeFiles`. */
  entry: string;
  args?: readonly string[];
  /** Without it the script reads the keyboard. */
  stdin?: FileContent;
  env?: Readonly<Record<string, string>>;
  /** Called once the run has the screen. All output from then until it ends is its own. */
  onStart?: () => void;
}

/** Calls take effect in the order they are made. A prompt that exits is started again, with the files kept. */
export interface Terminal {
  /** Keyboard input: to the terminal run if there is one, else to the prompt. */
  write(data: FileContent): void;
  resize(size: TerminalSize): void;
  /**
   * A terminal run, on a pty of its own beside the prompt, which is drawn again afterwards. If the prompt has a
   * full-screen program open, the run's output stays until a key is pressed.
   * Its output and file changes have all been delivered when it resolves. Runs made at once are queued.
   * Its background jobs live until the next run, `stopBackgroundJobs`, or a Ctrl-C while they print.
   */
  run(options: TerminalRunOptions): Promise<RunStatus>;
  /** Ends the terminal run and all it started. With no run, ends all that is left and starts the prompt again. */
  stop(): void;
  /** Ends the background jobs of the prompt and of earlier runs. The prompt and what it has in the foreground stay. */
  stopBackgroundJobs(): Promise<void>;
  listPrograms(): Promise<Program[]>;
  /** A captured run that sees this session's files and processes. The script is kept outside the home folder. */
  inspect(
    options: Omit<RunOptions, 'entry' | 'files' | 'folder' | 'mounts' | 'shell' | 'recording'>,
  ): Promise<RunResult>;
  /** Applies each write whose `expected` holds. Resolves to the others, each with what is there instead. */
  writeFiles(writes: readonly HomeWrite[]): Promise<HomeChange[]>;
  writeExtras(writes: readonly ExtraWrite[]): Promise<void>;
  /** Starts a new prompt on another shell, and ends what the old one ran. With `keepPrompt`, only runs change shell. */
  setShell(id: string, options?: { keepPrompt?: boolean }): Promise<void>;
  /** Replaces the mounts given to `openTerminal`. Files and the prompt stay. */
  setMounts(mounts: Mounts): Promise<void>;
  close(): Promise<void>;
}
