import { quote } from 'shlex';
import helpers from './helpers.sh?raw';
import resume from './resume.sh?raw';
import runner from './runner.sh?raw';

/** `inspect` uses the session's shell, and the learner may have chosen one that is not bash. */
const SWITCH_TO_BASH = '[ -n "${BASH_VERSION-}" ] || exec bash "$0"';

interface CheckScriptParts {
  check: string;
  setup?: string;
  /** The script's own path, if it is among the learner's files. It is removed before they are looked at. */
  self?: string;
}

export function buildCheckScript({ check, setup = '', self = '' }: CheckScriptParts): string {
  return [
    SWITCH_TO_BASH,
    `__check_source=${quote(check)}`,
    `__check_setup=${quote(setup)}`,
    `__check_self=${quote(self)}`,
    helpers,
    runner,
  ].join('\n');
}

/** For a step's set-up in a terminal session. The first failure ends it. */
export function buildSetupScript(setup: string): string {
  return `${SWITCH_TO_BASH}; exec bash -ec ${quote(setup)} setup.sh`;
}

/** The same for a session that already holds the learner's files. */
export function buildResumeScript(setup: string, savedPaths: readonly string[]): string {
  return [
    SWITCH_TO_BASH,
    `setup=${quote(setup)}`,
    `saved=${quote(`\n${savedPaths.join('\n')}\n`)}`,
    resume,
  ].join('\n');
}
