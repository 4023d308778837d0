import { defineChanges, type Rule } from '../rule.ts';
import { type Call, findOption } from '../tree/call.ts';
import { forkAround, forkAt, isInPipeline, isStatusRead, isTested, LOOPS } from '../tree/flow.ts';
import { oncePerScript, type Script } from '../tree/script.ts';
import { ancestors, type Site } from '../tree/sites.ts';
import { testArguments } from '../tree/tests.ts';

const LEAVE_BY_STATUS = 'Return a status, and let the loop itself `break` or `continue`.';
const ANY_FAILURE = 'Test only whether the status is 0.';

export const BUILTIN_BEHAVIOURS = defineChanges({
  'type-several': [
    '4.0',
    'From 4.0 on, `type` fails if any name is missing; before, only if all are.',
    'Ask for one name at a time.',
  ],
  'read-timeout-status': [
    '4.0',
    'From 4.0 on, `read -t` gives a status above 128 when time runs out, and keeps what it read; before, 1.',
    ANY_FAILURE,
  ],
  'read-count-bytes': [
    '4.0',
    'Before 4.0, `read -n` counts bytes; from 4.0 on, characters.',
    'Read the line, and cut it with `${line:0:COUNT}`.',
  ],
  'bad-number-aborts': [
    '4.0',
    'Before 4.0, `shift` with a word that is no number abandons the whole line or block.',
    'Check the number first.',
  ],
  'negative-return': [
    '4.3',
    'Bash 4.0 to 4.2 refuse a negative status for `return`, which 3.2 and 4.3 on take.',
    'Use a status from 0 to 255: -1 is 255.',
  ],
  'bad-status': [
    '4.3',
    'From 4.3 on, `exit` or `return` with a word that is no number gives 2; before, 255.',
    'Give a number from 0 to 255.',
  ],
  'usage-status': [
    '4.3',
    'From 4.3 on, this misuse of a builtin gives the status 2; before, 1 or 0.',
    'Correct the arguments.',
  ],
  'read-nul': [
    '4.3',
    'From 4.3 on, `read` skips NUL bytes; before, the value ends at the first.',
    "Split at them with `read -d ''`, or drop them with `tr -d '\\0'`.",
  ],
  'break-in-function': [
    '4.4',
    "From 4.4 on, `break` and `continue` in a function no longer reach the caller's loop.",
    LEAVE_BY_STATUS,
  ],
  'cd-extra-arguments': [
    '4.4',
    'From 4.4 on, `cd` and `pushd` refuse a second argument; before, they ignore it.',
    'Put the path in double quotes.',
  ],
  'break-in-subshell': [
    '5.0',
    'From 5.0 on, `break` and `continue` no longer end a subshell inside the loop.',
    'Use `exit`.',
  ],
  'read-nothing': ['5.0', 'Before 5.0, `read -n 0` reads a whole line.', 'Skip `read` when the count is 0.'],
  'signal-zero-name': ['5.0', 'Before 5.0, `kill -l 0` prints `T` for `EXIT`.', 'Treat 0 apart.'],
  'return-outside-function': [
    '5.1',
    'From 5.1 on, `return` outside a function or a sourced file gives 2; before, 1.',
    ANY_FAILURE,
  ],
  'unset-odd-name': [
    '5.1',
    "Before 5.1, `unset` refuses a name that is no variable's, even if a function has it.",
    'Write `unset -f`.',
  ],
  'double-negation': ['5.2', 'Before 5.2, `[[ ! ! a ]]` may negate only once.', 'Leave out both.'],
  'test-double-negation': ['5.2', 'Before 5.2, `[ ! ! a ]` is an error.', 'Leave out both.'],
  'continue-in-condition': [
    '4.4',
    'Before 4.4, `continue` in the condition of `until` skips commands after the loop too.',
    'Move it into the body.',
  ],
  'default-path-lookup': [
    '4.1',
    'Before 4.1, `command -p -v` looks in `PATH`, not in the default path.',
    'Write `PATH=$(command -p getconf PATH) command -v NAME`.',
  ],
});

type Id = keyof typeof BUILTIN_BEHAVIOURS;

/** Gives the change that a call of a builtin meets, if any. */
type Check = (call: Call, site: Site, script: Script) => Id | false | undefined;

const NO_NUMBER = /^(?![-+]?\d+\s*$)[^\0]*$/;

const calledInLoops = oncePerScript((script) => {
  const mayLoop = (site: Site) => site.scope || [...ancestors(site)].some(({ node }) => LOOPS.has(node.type));
  const isExposed = (calls: readonly Site[]) => calls.length === 0 || calls.some(mayLoop);
  return new Set([...script.functions].filter((name) => isExposed(script.callsTo(name))));
});

const checkLoopExit: Check = ({ name }, site, script) => {
  for (const above of ancestors(site)) {
    const { type } = above.node;
    const loop = above.parent?.node;
    if (name === 'continue' && loop?.type === 'While' && loop.kind === 'until' && loop.clause === above.node)
      return 'continue-in-condition';
    if (LOOPS.has(type) || type === 'CommandExpansion') break;
    if (type === 'Function')
      return calledInLoops(script).has(site.scope?.name.value ?? '') && 'break-in-function';
    if (forkAt(above)) return 'break-in-subshell';
  }
  return undefined;
};

const checkExit: Check = ({ name, args }, site, script) => {
  const status = args[0]?.text === '--' ? args[1] : args[0];
  if (name === 'return' && /^-\d+$/.test(args[0]?.text ?? '')) return 'negative-return';
  const isBad = status && script.values.of(status.word, site).every((value) => NO_NUMBER.test(value));
  if (isBad && !/^\$|^--help/.test(status.word.text)) return 'bad-status';
  const isOutside = name === 'return' && !site.scope && !site.code.runner && !forkAround(site);
  return isOutside && isStatusRead(site, script) && 'return-outside-function';
};

/** The text of the command that feeds this one, through a pipe, `<( )` or `<<<`. */
function inputOf(site: Site, script: Script): string {
  for (const above of [site, ...ancestors(site)]) {
    const { node, code } = above;
    const redirect = 'redirects' in node && node.redirects.find(({ operator }) => operator[0] === '<');
    const source = redirect || (isInPipeline(above) && script.before(above)?.node);
    if (source) return code.text.slice(source.pos, Math.min(source.end, source.pos + 200));
  }
  return '';
}

const checkRead: Check = (call, site, script) => {
  const count = findOption(call, 'n')?.value;
  if (count?.text === '0') return 'read-nothing';
  const input = inputOf(site, script);
  if (count && /[^\0-\x7f]/.test(input)) return 'read-count-bytes';
  if (!findOption(call, 'd') && /\\(0{1,3}(?![0-7])|x00)/.test(input) && !/\btr\b/.test(input))
    return 'read-nul';
  const mayWait = !/^<<|^<\s*\/dev\/null|^(echo|printf) [^;]*$/.test(input);
  return findOption(call, 't') && mayWait && isStatusRead(site, script) && 'read-timeout-status';
};

const checkType: Check = ({ operands }, site, script) =>
  operands.length > 1 && (isTested(site) || isStatusRead(site, script)) && 'type-several';

const checkDirectory: Check = ({ name, operands, args }) => {
  if (/^(cd|pushd)$/.test(name) && operands.length > 1 && !operands.some(({ word }) => /^\$/.test(word.text)))
    return 'cd-extra-arguments';
  const valid = { pwd: /^(-[LP]+|[^-].*)$/, popd: /^(-n|[-+]\d+)$/, dirs: /^(-[clpv]|[-+]\d+)$/ }[name];
  return args.some(({ text }) => valid && !valid.test(text) && !/^--|\0/.test(text)) && 'usage-status';
};

const CHECKS = new Map<string, Check>(
  Object.entries<Check>({
    'break continue': checkLoopExit,
    'exit return': checkExit,
    'cd pushd popd dirs pwd': checkDirectory,
    read: checkRead,
    type: checkType,
    shift: ({ args }, site, script) =>
      script.after(site) &&
      args[0] &&
      NO_NUMBER.test(args[0].text) &&
      args[0].text[0] !== '-' &&
      'bad-number-aborts',
    unset: (call) =>
      call.options.length === 0 &&
      call.operands.some(({ text }) => /^\d|^[^[\0]*[^\w[\0*?]/.test(text)) &&
      'unset-odd-name',
    'test [': (call) => {
      const words = testArguments(call).map(({ text }) => text);
      return words.length === 3 && words[0] === '!' && words[1] === '!' && 'test-double-negation';
    },
    kill: ({ args }) => args.map(({ text }) => text).join(' ') === '-l 0' && 'signal-zero-name',
  }).flatMap(([names, check]) => names.split(' ').map((name) => [name, check] as const)),
);

export const checkBuiltinBehaviours: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'TestNot' && node.negations.length % 2 === 0)
    report(BUILTIN_BEHAVIOURS['double-negation'], node);
  const call = script.callAt(site);
  const flags =
    node.type === 'Command' && node.name?.text === 'command'
      ? node.args.map(({ text }) => text).join(' ')
      : '';
  if (/^-(p( -)?[vV]|[vV]( -)?p) /.test(flags) && script.assigned.has('PATH'))
    report(BUILTIN_BEHAVIOURS['default-path-lookup'], node);
  const id = call && CHECKS.get(call.name)?.(call, site, script);
  if (id) report(BUILTIN_BEHAVIOURS[id], call.at);
};
