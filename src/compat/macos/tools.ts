// The options that the tools of macOS take, from Apple's manual pages and sources. docs/macos.md names the releases.

export interface Tool {
  /** As for getopt(3): `:` follows a letter that takes a value, and `::` one whose value must be attached. */
  letters: string;
  /** The long options, with spaces between. `=` follows one that takes a value. */
  long?: string;
  /** Where options may stand: `anywhere`, or only before the operands. After `first`, what follows is not checked. */
  order?: 'anywhere' | 'first';
  /** The portable way, by the options of GNU that it is for. */
  instead?: Record<string, string>;
}

const LEAVE_OUT = 'Leave it out.';
const TARGET_LAST = 'Name the folder last.';
const NO_TARGET_FOLDER = 'Remove the destination first, or test that it is not a folder.';
const BACKUP = 'Copy the destination aside first.';
const IF_NEWER = 'Test with `[ SOURCE -nt DESTINATION ]` first.';
const NUL_ENDED = "Read the records with `read -r -d ''`.";
const OWNER: Tool = {
  letters: 'HLPRfhnvx',
  instead: { '-c': 'Use `-v`.', '--reference': 'Name the owner.' },
};
const GREP: Tool = {
  letters: '0123456789A:B:C:D:EFGHIJLMOSRUVXZabcd:e:f:hilm:nopqrsuvwxyz',
  long: `after-context= basic-regexp before-context= binary binary-files= byte-offset bz2decompress color colour context
    count decompress devices= directories= exclude= exclude-dir= extended-regexp file= files-with-matches
    files-without-match fixed-strings help ignore-case include= include-dir= invert-match label= line-buffered
    line-number line-regexp lzma max-count= mmap no-filename no-messages null null-data only-matching quiet recursive
    regexp= silent text unix-byte-offsets version with-filename word-regexp xz`,
  order: 'anywhere',
  instead: {
    '-P --perl-regexp': "Use `grep -E`. For `\\K` and look-around, use `sed -n 's/…/\\1/p'` or `perl -ne`.",
    '--no-group-separator --group-separator': "Filter the separators with `grep -v '^--$'`.",
    '--exclude-from': 'Give each pattern to `--exclude`.',
  },
};

const TABLE: Record<string, Tool> = {
  base64: {
    letters: 'b:Ddhi:o:w:',
    long: 'break= decode help input= output= version wrap=',
    order: 'anywhere',
  },
  basename: { letters: 'as:', order: 'first' },
  cat: {
    letters: 'belnstuv',
    instead: { '-A --show-all': 'Use `cat -vet`.', '-E': 'Use `cat -e`.', '-T': 'Use `cat -t`.' },
  },
  chgrp: OWNER,
  chown: OWNER,
  // The letters of a mode such as `-x` count as options.
  chmod: {
    letters: 'ACEHILNPRVXafghinorstuvwx',
    order: 'first',
    instead: {
      '-c': 'Use `-v`.',
      '--reference': 'Name the mode, or copy the file with `cp -p` and write into it.',
    },
  },
  cmp: { letters: 'bhi:ln:sxz', long: 'bytes= ignore-initial= print-bytes quiet silent verbose' },
  column: { letters: 'c:s:tx', instead: { '-o -N -R': 'Lay the table out with `printf` or `awk`.' } },
  comm: { letters: '123i' },
  cp: {
    letters: 'HLPRacfilNnprSsvXx',
    instead: {
      '-u --update': IF_NEWER,
      '-t --target-directory': TARGET_LAST,
      '-T --no-target-directory': 'Use `cp -R SOURCE/. DESTINATION`.',
      '-d --no-dereference': 'Use `cp -RP`.',
      '-b --backup': BACKUP,
      '--preserve': 'Use `cp -p`.',
      '--parents': 'Make the folders with `mkdir -p`, or use `rsync -R`.',
      '--reflink --sparse': LEAVE_OUT,
    },
  },
  csplit: { letters: 'ksf:n:', instead: { '-z -b': 'Split the file with `awk`.' } },
  cut: {
    letters: 'b:c:d:f:snw',
    instead: { '--complement --output-delimiter': 'Use `awk`.', '-z': NUL_ENDED },
  },
  date: {
    letters: 'f:I::jnRr:uv:z:',
    instead: {
      '-d --date':
        'Fall back to `date -r SECONDS`, `date -v-1d` or `date -j -f FORMAT TEXT`, as in `date -d @0 2>/dev/null || date -r 0`.',
      '--iso-8601 --rfc-3339': 'Give the format, such as `+%Y-%m-%dT%H:%M:%S%z`.',
      '-s --set': 'Give the time as an operand, `MMDDhhmm`.',
    },
  },
  df: {
    letters: 'abcgHhIiklmnPtT:Y,',
    long: 'libxo= si',
    instead: { '-B --block-size -x --output --total': 'Use `df -Pk`, and pick from it with `awk`.' },
  },
  dirname: { letters: '', order: 'first' },
  du: {
    letters: 'AB:HI:LPasd:cghklmnrt:x',
    long: 'si',
    instead: {
      '-b --bytes --apparent-size': 'Use `du -k`, or `wc -c <FILE` for one file.',
      '--max-depth': 'Use `du -d DEPTH`.',
      '--exclude': 'Pick the paths with `find`.',
    },
  },
  egrep: GREP,
  env: { letters: '0C:iP:S:u:v', order: 'first' },
  fgrep: GREP,
  fold: { letters: '0123456789bsw:' },
  grep: GREP,
  head: {
    letters: '0123456789c:n:',
    long: 'bytes= lines=',
    instead: { '-q --quiet -v': 'Run `head` once for each file.', '-z': NUL_ENDED },
  },
  hostname: { letters: 'dfs', instead: { '-I -i': 'Fall back to `ipconfig getifaddr en0`.' } },
  id: { letters: 'AFPGagnpru' },
  // Its `-D` takes a folder to install below, so it is left out here and reported.
  install: {
    letters: 'B:bCcdf:g:h:l:M:m:N:o:pSsT:Uv',
    instead: { '-D': 'Make the folder with `mkdir -p` first.', '-t --target-directory': TARGET_LAST },
  },
  ln: {
    letters: 'FLPfhinsvw',
    instead: {
      '-r --relative': 'Write the relative path out.',
      '-T --no-target-directory': 'Use `ln -n`.',
      '-t --target-directory': TARGET_LAST,
      '-b --backup': BACKUP,
    },
  },
  ls: {
    letters: '@1ABCD:FGHILOPRSTUWXabcdefghiklmnopqrstuvwxy%,',
    long: 'color',
    instead: {
      '--group-directories-first -N -Q -Z': LEAVE_OUT,
      '--time-style --full-time': 'Print the time with `date -r FILE +FORMAT`.',
      '--sort': 'Use `-t` or `-S`, or pipe into `sort`.',
      '--ignore --hide': 'Filter the names with `grep -v`.',
    },
  },
  mkdir: { letters: 'm:pv' },
  mktemp: {
    letters: 'dp:qt:u',
    long: 'directory dry-run quiet tmpdir',
    order: 'anywhere',
    instead: { '--suffix': 'Make a folder with `mktemp -d`, and name the file in it.' },
  },
  mv: {
    letters: 'fhinv',
    instead: {
      '-t --target-directory': TARGET_LAST,
      '-T --no-target-directory': NO_TARGET_FOLDER,
      '-u --update': IF_NEWER,
      '-b --backup': BACKUP,
    },
  },
  nl: { letters: 'pb:d:f:h:i:l:n:s:v:w:' },
  od: {
    letters: 'A:aBbcDdeFfHhIij:LlN:Oost:vXx',
    instead: { '-w --width': 'Use `hexdump -e` or `xxd -c`.' },
  },
  paste: { letters: 'd:s', instead: { '-z': NUL_ENDED } },
  ps: {
    letters: 'aAcdeEfg:G:hjLlMmO:o:p:rSTt:U:uvwxX',
    order: 'first',
    instead: {
      '-C': 'Use `pgrep -x NAME`.',
      '--no-headers --no-heading': 'End each column with `=`, as in `ps -o pid=`.',
      '--ppid': 'Use `pgrep -P PID`.',
      '--sort': 'Pipe into `sort`.',
    },
  },
  readlink: {
    letters: 'fn',
    instead: { '-e -m --canonicalize --canonicalize-existing': 'Use `readlink -f`, on a path that exists.' },
  },
  realpath: {
    letters: 'q',
    instead: {
      '-e --canonicalize-existing': 'Leave it out, and test the path with `[ -e ]`.',
      '-m --canonicalize-missing': 'Resolve the folder that exists, and append the rest.',
      '-s --no-symlinks': 'Use `(cd FOLDER && pwd -L)`.',
      '--relative-to --relative-base': 'Cut the folder off with `${path#"$folder"/}`.',
    },
  },
  rm: { letters: 'dfiIPRrvWx', instead: { '--one-file-system --preserve-root': LEAVE_OUT } },
  rmdir: {
    letters: 'pv',
    instead: { '--ignore-fail-on-non-empty': 'Use `rmdir FOLDER 2>/dev/null || true`.' },
  },
  script: {
    letters: 'adeFkpqrT:t:',
    order: 'first',
    instead: { '-c --command': 'Fall back to `script -q FILE COMMAND`.' },
  },
  sed: {
    letters: 'EHI:ae:f:i:lnru',
    instead: {
      '--in-place': 'Use `sed -i.bak`, and remove the copy.',
      '-z --null-data': 'Use `perl -0pe`.',
      '-s --separate': 'Run `sed` once for each file.',
      '--follow-symlinks': 'Give it the path from `realpath`.',
    },
  },
  sort: {
    letters: 'bcCdfghik:Mmno:RrsS:t:T:uVz',
    long: `batch-size= buffer-size= check compress-program= debug dictionary-order field-separator= files0-from=
      general-numeric-sort heapsort help human-numeric-sort ignore-case ignore-leading-blanks ignore-nonprinting key= merge
      mergesort mmap month-sort numeric-sort output= parallel= qsort radixsort random-sort random-source= reverse sort=
      stable temporary-directory= unique version version-sort zero-terminated`,
    order: 'anywhere',
  },
  split: {
    letters: '0123456789a:b:cdl:n:p:',
    instead: {
      '--numeric-suffixes': 'Use `split -d`.',
      '--additional-suffix': 'Rename the pieces afterwards.',
    },
  },
  stat: {
    letters: 'f:FlLnqrst:x',
    instead: {
      '-c --format --printf':
        'Fall back to `stat -f`, as in `stat -c %s FILE 2>/dev/null || stat -f %z FILE`. For a size, `wc -c <FILE` works on both.',
    },
  },
  tail: {
    letters: '0123456789Fb:c:fn:qrv',
    long: 'blocks= bytes= lines= quiet silent verbose',
    instead: {
      '--pid': 'Wait with `while kill -0 PID 2>/dev/null; do sleep 1; done`.',
      '-s --retry': 'Use `tail -F`.',
    },
  },
  tee: { letters: 'ai' },
  touch: { letters: 'A:acd:fhmr:t:', instead: { '--date': 'Use `touch -t YYYYMMDDhhmm`.' } },
  tr: { letters: 'Ccdsu', order: 'first' },
  truncate: { letters: 'cr:s:' },
  uname: { letters: 'amnoprsv', instead: { '-i': 'Use `uname -m`.' } },
  uniq: {
    letters: 'D::cdif:s:u',
    long: 'all-repeated count ignore-case repeated skip-chars= skip-fields= unique',
    instead: { '-w --check-chars': "Use `awk '!seen[substr($0, 1, N)]++'`." },
  },
  wc: { letters: 'clmwL', long: 'libxo=' },
  xargs: {
    letters: '0E:I:J:L:n:oP:pR:S:s:rtx',
    long: 'exit interactive max-args= max-chars= max-procs= no-run-if-empty null verbose',
    order: 'first',
    instead: {
      '-d --delimiter': "Use `tr '\\n' '\\0' | xargs -0`.",
      '-a --arg-file': 'Use `xargs <FILE`.',
      '-i --replace': 'Use `xargs -I {}`.',
      '-l --max-lines': 'Use `xargs -L 1`.',
      '-e --eof': 'Use `xargs -E`.',
    },
  },
};

export const TOOLS: ReadonlyMap<string, Tool> = new Map(Object.entries(TABLE));
