/** The library's speed on native bash: `npx tsx bench/library.ts [BASH...]`. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SMALL = 1_000;
const LARGE = 10_000;
const TRIALS = 3;
const SCRIPT = fileURLToPath(new URL('library.sh', import.meta.url));

const SCALED = {
  append: '`array::append`',
  copy: '`array::copy`',
  dump: '`array::dump`',
  load: '`array::load`',
  map: '`array::map`',
  table: '`map::set` and `map::get`',
  associative: '`map::set` and `map::get` on `declare -A`',
  json: '`json::values`',
  csv: '`table::read`',
};

type Figures = Map<string, number>;

/** The least of each figure's trials, with user and system time added up. */
function measure(bash: string): Figures {
  const output = execFileSync(bash, [SCRIPT, `${SMALL}`, `${LARGE}`, `${TRIALS}`], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8' },
  });
  const figures: Figures = new Map();
  for (const line of output.trim().split('\n')) {
    const [name = '', ...times] = line.split(' ');
    const total = times.reduce((sum, time) => sum + Number(time), 0);
    figures.set(name, Math.min(total, figures.get(name) ?? total));
  }
  return figures;
}

const seconds = (figures: Figures, operation: string, size: number) =>
  figures.get(`${operation}:${size}`) ?? Number.NaN;
const times = (ratio: number) => (Number.isNaN(ratio) ? 'n/a' : `${ratio.toFixed(1)}×`);

/** The loop around the calls is taken off both, since it would flatter the ratio. */
function againstBare(figures: Figures): number {
  const calls = (operation: string) => seconds(figures, operation, SMALL) - seconds(figures, 'loop', SMALL);
  return calls('append') / calls('bare');
}

function growth(figures: Figures, operation: string): number {
  return (seconds(figures, operation, LARGE) / seconds(figures, operation, SMALL)) * (LARGE / SMALL);
}

const bashes = process.argv.length > 2 ? process.argv.slice(2) : ['bash'];
const versions = bashes.map((bash) =>
  execFileSync(bash, ['-c', 'echo "$BASH_VERSION"'], { encoding: 'utf8' }),
);
const results = bashes.map(measure);

const rows = [
  ['Library, native', 'Target', ...versions.map((version) => `bash ${version.split('(')[0]}`)],
  ['---', '---', ...bashes.map(() => '---')],
  ['`array::append` against a bare nameref function', 'at most 3×', ...results.map(againstBare).map(times)],
  ...Object.entries(SCALED).map(([operation, title]) => [
    `${title}, ${LARGE.toLocaleString('en')} elements against ${SMALL.toLocaleString('en')}`,
    'about 10×',
    ...results.map((figures) => times(growth(figures, operation))),
  ]),
  ['Forks in `source std.sh; import array`', '0', ...results.map((figures) => `${figures.get('forks')}`)],
];
console.log(rows.map((row) => `| ${row.join(' | ')} |`).join('\n'));
