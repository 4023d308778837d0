// Editors and blogs turn both `-` and `--` into a typographic dash. Only the command can tell which one it was.

const words = (list: string) => new Set(list.split(/\s+/));

/** All the options of these start with one dash, however long they are. */
const ONE_DASH =
  words(`[ [[ test find kill killall echo printf read set shopt declare typeset local export readonly unset
  mapfile readarray type command trap ulimit wait cd pwd exec getopts alias java javac keytool ffmpeg ffprobe convert
  magick openssl go terraform xcodebuild sqlite3 ip ssh scp ssh-keygen`);

/** These take `--word`, and clusters of the letters that are given here. `:` follows a letter that takes a value. */
const LETTERS = new Map(
  Object.entries({
    awk: 'F:f:v:',
    bash: 'abcefhiklmnprstuvxBCEHPTo:O:',
    cat: 'AbeEnstTuv',
    chmod: 'cfvRrwx',
    chown: 'cfhvRHLP',
    cp: 'abdfHilLnPprRsTuvxS:t:',
    curl: 'fGgIiJkLlNnOqRSsVvA:b:c:d:F:H:m:o:T:u:w:X:x:',
    cut: 'nszb:c:d:f:',
    date: 'RuI:d:f:r:s:',
    df: 'ahHiklPTB:t:x:',
    diff: 'abBcdiNpqrstTuwyC:U:x:',
    du: 'abchHkLlmPsSxB:d:t:',
    free: 'bkmghltwc:s:',
    grep: 'abcEFGhHiIlLnoPqrRsTUvwxzZA:B:C:e:f:m:',
    gzip: 'cdfklnNqrtv',
    head: 'qvzc:n:',
    jq: 'acCeMjnrRsSf:',
    ln: 'bdfFiLnPrsTvt:',
    ls: 'aAbBcCdfFgGhHiklLmnNopqQrRsStuUvxXZI:T:w:',
    mkdir: 'pvm:',
    mktemp: 'dqtup:',
    mv: 'bfinTuvS:t:',
    netstat: 'aceilnoprstuvwx',
    ps: 'aAdefFHjlLMNTwxyC:g:o:p:t:u:U:',
    rm: 'dfiIrRv',
    rsync: 'aAcghHlLnopPqrRStuvxXzDe:',
    sed: 'Enrsuze:f:i:',
    sort: 'bcCdfghiMmnRrsuVzk:o:S:t:T:',
    ss: 'aeilmnoprstuwx',
    tail: 'fFqvzc:n:s:',
    tar: 'AacdhjJkmOpPrStuvWxzZC:f:T:X:',
    tee: 'aip',
    touch: 'acmhd:r:t:',
    tr: 'cCdst',
    uname: 'aimnoprsv',
    uniq: 'cdDiuzf:s:w:',
    wc: 'clLmw',
    wget: 'bcEkmNpqrSvO:o:P:',
    xargs: '0oprtxa:d:E:I:L:n:P:s:',
  }),
);

/** These take `--word` too. Their letters differ with the subcommand, so only the usual clusters are known. */
const CLUSTERS = new Map(
  Object.entries({
    docker: 'it ti itd dit aq qa',
    podman: 'it ti itd dit aq qa',
    kubectl: 'it ti',
    git: 'am fd df fdx xdf sb vv',
    apt: 'qq qy yq',
    'apt-get': 'qq qy yq qqy',
    ...Object.fromEntries(
      ['npm', 'yarn', 'node', 'pip', 'pip3', 'brew', 'cargo', 'systemctl', 'aws'].map((name) => [name, '']),
    ),
  }),
);

/** Long options that are short enough, or made of the right letters, to pass for a cluster. */
const LONG_OPTIONS =
  words(`all add archive binary bytes color colour count create data date decode delete delimiter
  directory dev env exclude expression extract fail fields file files follow force format gzip head header help include
  insecure key lines link list location mode null output parents progress quiet raw recursive regexp request reverse rm
  silent size sort stable summarize tag text time total type unique update user utc verbose version width words yes`);

const LONE_DASH = new Map([
  ...[...words('cd su expr cat tar paste diff wget curl bash sh python python3')].map(
    (name) => [name, '-'] as const,
  ),
  ...[...words('set rm mv cp grep printf')].map((name) => [name, '--'] as const),
]);

function byLetters(letters: string, name: string): string | undefined {
  for (const [index, letter] of [...name].entries()) {
    const at = letters.indexOf(letter);
    if (at < 0) return /^[a-z]{3,}$/.test(name) && /[aeiouy]/.test(name) ? '--' : undefined;
    // What follows is its value, or else the whole is a word.
    if (letters[at + 1] === ':') return /^[a-z]{2}/.test(name.slice(index + 1)) ? undefined : '-';
    if (letter !== 'v' && name.indexOf(letter) < index) return undefined;
  }
  return '-';
}

/** What the dash before `word` stood for, in a call of `command`. `undefined` if it could be either. */
export function dashesFor(command: string, word: string): string | undefined {
  if (word === '') return LONE_DASH.get(command);
  const name = /^[a-z]*(-[a-z]+)*/i.exec(word)?.[0] ?? '';
  if (name.length <= 1 || /^[a-z]-/i.test(name)) return '-';
  if (ONE_DASH.has(command))
    return name === 'help' && /^(ip|go|openssl|ssh|scp)$/.test(command) ? undefined : '-';
  if (/^(gcc|g\+\+|cc|clang)$/.test(command)) return /^(help|version)$/.test(name) ? '--' : '-';
  if (/^(help|version)$/.test(name)) return '--';
  const letters = LETTERS.get(command.replace(/^[ef](?=grep)/, ''));
  const clusters = CLUSTERS.get(command);
  const isWord = /^[a-z]{2,}(-[a-z]+)+$/.test(name);
  if (letters === undefined && clusters === undefined) return isWord ? '--' : undefined;
  if (command === 'chmod' && /^[rwx]+$/.test(name)) return '-';
  if (isWord || LONG_OPTIONS.has(name) || (word[name.length] === '=' && name.length > 2)) return '--';
  if (letters !== undefined) return byLetters(letters, name);
  if (words(clusters ?? '').has(name)) return '-';
  return /^[a-z]{4,}$/.test(name) && /[aeiouy]/.test(name) ? '--' : undefined;
}

const BEFORE_COMMAND = /^(if|then|elif|else|while|until|do|!|\{|time|sudo|env|nohup|\$|\w+=.*)$/;

/** The command that takes the next word, from the words so far. */
export function commandOf(text: string): string {
  let command = '';
  let mayBeWrapped = false;
  for (const word of text.split(/[\s\\]+/).filter(Boolean)) {
    const name = word.replace(/^.*\//, '').replace(/[‐-—−]/g, '-');
    const isKnown = ONE_DASH.has(name) || LETTERS.has(name) || CLUSTERS.has(name);
    if (command === '' && BEFORE_COMMAND.test(word)) mayBeWrapped = word === 'sudo' || word === 'env';
    else if (command === '' || (mayBeWrapped && isKnown)) {
      command = name;
      mayBeWrapped = /^(-|xargs$|timeout$|watch$|nice$)/.test(name);
    } else if (/^-exec(dir)?$/.test(name)) command = '';
    else if ((word === ';' || word === '+') && /^\s*find\s/.test(text)) command = 'find';
  }
  return command;
}
