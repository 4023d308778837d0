// What macOS refuses in the operands and values of a command, and in commands that getopt does not describe.
import type { Argument } from '../tree/call.ts';
import { UNKNOWN } from '../tree/words.ts';
import type { Usage } from './options.ts';
import type { ToolProblem } from './problem.ts';

interface Rule {
  id: string;
  find(usage: Usage): Argument | false | undefined;
  /** Completes "On macOS, ...". */
  says: string;
  suggestion: string;
}

const matching = (pattern: RegExp) => (usage: Usage) => usage.args.find(({ text }) => pattern.test(text));

const valueMatching = (names: RegExp, pattern: RegExp) => (usage: Usage) =>
  usage.options.find(({ name, value }) => names.test(name) && value && pattern.test(value.text))?.value;

/** The arguments of `find` itself, without those of the commands that it runs. */
function ownArguments({ args }: Usage): Argument[] {
  let isInCommand = false;
  return args.filter(({ text }) => {
    isInCommand = isInCommand ? text !== ';' && text !== '+' : /^-(exec|ok)(dir)?$/.test(text);
    return !isInCommand;
  });
}

function findRule(names: string, suggestion: string): Rule[] {
  return names.split(' ').map((name) => ({
    id: name,
    find: (usage) => ownArguments(usage).find(({ text }) => text === name),
    says: `\`find\` has no \`${name}\``,
    suggestion,
  }));
}

function tarRule(names: string, suggestion: string): Rule[] {
  return names.split(' ').map((name) => ({
    id: name,
    find: matching(new RegExp(`^${name}(=|$)`)),
    says: `\`tar\` has no \`${name}\``,
    suggestion,
  }));
}

const RULES: Record<string, Rule[]> = {
  awk: [
    {
      id: '-function',
      find: ({ args }) =>
        args.find(({ text }) => {
          const name = /\b(gensub|strftime|systime|mktime|asorti?|strtonum|patsplit)\(/.exec(text)?.[1];
          return name && !text.includes(`function ${name}`);
        }),
      says: "`awk` lacks GNU's functions, such as `gensub`, `strftime` and `asort`",
      suggestion: 'Use `sub` and `match`, and pass the time in with `-v`.',
    },
    {
      id: '-i',
      find: ({ args: [first, second] }) => first?.text === '-i' && second?.text === 'inplace' && first,
      says: '`awk` cannot edit in place',
      suggestion: 'Write to another file, and move it.',
    },
  ],
  base64: [
    {
      id: '-file',
      find: ({ operands, options }) =>
        operands.find(
          ({ text, word }) => text !== UNKNOWN || (options.length < 2 && /^"\$\{?\w+\}?"$/.test(word.text)),
        ),
      says: '`base64` takes no file as an operand',
      suggestion: 'Use `base64 <FILE`.',
    },
  ],
  chmod: [
    {
      id: '-order',
      find: ({ operands: [mode, next] }) =>
        /^[\dugoa+=]/.test(mode?.text ?? '') && /^-[Rv]$/.test(next?.text ?? '') && next,
      says: '`chmod` takes an option that follows the mode for a file',
      suggestion: 'Put the options first.',
    },
  ],
  date: [
    {
      id: '-format',
      find: matching(/^\+(?:[^%]|%.)*?%(\d+N|:+z)/s),
      says: '`date` knows neither `%:z` nor a width for `%N`',
      suggestion: 'Print `%z` or `%N`, and cut the text in bash.',
    },
  ],
  df: [
    {
      id: '-T',
      find: ({ options }) =>
        options.find(({ name, value }) => name === '-T' && !/^[a-z]{3}/.test(value?.text ?? ''))?.at,
      says: '`df -T` picks file systems by their type, and does not print it',
      suggestion: 'Read the type from the output of `mount`.',
    },
  ],
  expr: [
    {
      id: '-keyword',
      find: ({ args: [first, second] }) =>
        second && /^(length|substr|index|match)$/.test(first?.text ?? '') && first,
      says: '`expr` has no `length`, `substr`, `index` or `match`',
      suggestion: 'Use `${#text}`, `${text:start:length}` or `expr TEXT : PATTERN`.',
    },
  ],
  find: [
    {
      id: '-path',
      find: ({ args, at }) => {
        const first = args.find(({ text }) => !/^-[EHLPXdsx]+$/.test(text));
        return first ? /^(-(?!f$)[a-z]|[!(]$)/.test(first.text) && first : at;
      },
      says: '`find` needs a folder to start in',
      suggestion: 'Write `find .`.',
    },
    {
      id: '-perm',
      find: ({ args }) =>
        args.find(({ text }, index) => text[0] === '/' && args[index - 1]?.text === '-perm'),
      says: '`find` has no `-perm /MODE`',
      suggestion: 'Test each bit, as in `\\( -perm -100 -o -perm -010 \\)`.',
    },
    ...findRule('-printf -fprintf', 'Use `-print`, or `-exec` with `basename`, `dirname` or `wc -c`.'),
    ...findRule('-fprint -fprint0 -fls', 'Redirect the output of `-print`, `-print0` or `-ls`.'),
    ...findRule(
      '-executable -readable -writable',
      'Use `-exec test -x {} \\;`, with `-r` or `-w` for the others.',
    ),
    ...findRule('-regextype', 'Use `-name` and `-path`, or pipe into `grep -E`.'),
    ...findRule('-xtype', 'For broken links, use `-type l ! -exec test -e {} \\;`.'),
    ...findRule('-daystart', 'Use `-newer`, with a file that `touch -t` dates.'),
  ],
  getopt: [
    {
      id: '-options',
      find: ({ args: [first] }) => /^-(-\w|[a-zT])/.test(first?.text ?? '') && first,
      says: '`getopt` takes no options of its own, and knows no long ones',
      suggestion: 'Use the builtin `getopts`, or a loop with `case`.',
    },
  ],
  head: [
    {
      id: '-count',
      find: valueMatching(/^-(n|c|-lines|-bytes)$/, /^-|^0$|^\d+[a-z]+$/i),
      says: '`head` takes only a plain count above zero',
      suggestion: "To drop the last line, use `sed '$d'`. Write a size out in bytes.",
    },
  ],
  mktemp: [
    {
      id: '-template',
      find: ({ operands, options }) =>
        !options.some(({ name }) => name === '-t') && operands.find(({ text }) => /XXX\.[a-z]+$/.test(text)),
      says: '`mktemp` replaces only the `X`s at the very end, so this name is always the same',
      suggestion: 'Make a folder with `mktemp -d`, and name the file in it.',
    },
  ],
  paste: [
    {
      id: '-file',
      find: ({ operands, at }) => operands.length === 0 && at,
      says: '`paste` does not read its input unless told to',
      suggestion: 'Add `-` as the file.',
    },
  ],
  ps: [
    {
      id: '-long',
      find: matching(/^--\w/),
      says: '`ps` has no long options',
      suggestion: 'Pick the columns with `-o NAME=`, and pipe into `sort`.',
    },
    {
      id: '-column',
      find: valueMatching(/^-o$/, /(^|[, ])(cmd|etimes)\b/),
      says: '`ps` has no column `cmd` or `etimes`',
      suggestion: 'Use `args` or `etime`.',
    },
  ],
  sleep: [
    {
      id: '-infinity',
      find: matching(/^inf(inity)?$/),
      says: '`sleep` refuses `infinity`',
      suggestion: 'Use `while sleep 3600; do :; done`.',
    },
  ],
  tar: [
    ...tarRule('--transform --xform', 'Rename the files before or after, or use `--strip-components`.'),
    ...tarRule('--wildcards --overwrite --warning --ignore-failed-read --checkpoint', 'Leave it out there.'),
    ...tarRule('--sort', 'Give a sorted list of files to `-T`.'),
    ...tarRule('--remove-files', 'Remove the files afterwards.'),
    ...tarRule('--one-top-level', 'Make the folder, and use `-C`.'),
  ],
  touch: [
    {
      id: '-d',
      find: valueMatching(/^-d$/, /^(?![\d\0]+-[\d\0]+-[\d\0]+[T ][\d\0]+:[\d\0]+:|\0+$)/),
      says: '`touch -d` takes only `YYYY-MM-DDThh:mm:ss`',
      suggestion: 'Write the time in that form, or use `touch -t` or `touch -r FILE`.',
    },
  ],
};

const RULES_BY_TOOL = new Map(Object.entries(RULES));

export function findOperandProblems(usage: Usage): ToolProblem[] {
  const { tool } = usage;
  return (RULES_BY_TOOL.get(tool) ?? []).flatMap(({ id, find, says, suggestion }) => {
    const at = find(usage);
    return at ? { tool, id: tool + id, message: `On macOS, ${says}.`, suggestion, at } : [];
  });
}
