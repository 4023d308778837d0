// The order of package versions, as Debian's policy manual defines it.

/** A tilde sorts before everything, even the end of the text, and letters sort before other characters. */
function rank(character: string | undefined): number {
  if (character === undefined) return 0;
  if (character === '~') return -1;
  return character.charCodeAt(0) + (/[a-z]/i.test(character) ? 0 : 256);
}

/** Compares runs of other characters and runs of digits in turn. */
function compareParts(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((part) => [...part.matchAll(/(\D*)(\d*)/g)]);
  for (let run = 0; run < Math.max(left.length, right.length); run++) {
    const [, leftText = '', leftNumber = ''] = left[run] ?? [];
    const [, rightText = '', rightNumber = ''] = right[run] ?? [];
    for (let at = 0; at < Math.max(leftText.length, rightText.length); at++) {
      if (leftText[at] !== rightText[at]) return rank(leftText[at]) - rank(rightText[at]);
    }
    const difference = Number(BigInt(leftNumber) - BigInt(rightNumber));
    if (difference !== 0) return difference;
  }
  return 0;
}

function split(version: string): [epoch: string, upstream: string, revision: string] {
  const [, epoch = '', upstream = '', revision = ''] = /^(?:(\d+):)?(.*?)(?:-([^-]*))?$/.exec(version) ?? [];
  return [epoch, upstream, revision];
}

/** Negative if `a` is the older, and positive if it is the newer. */
export function compareVersions(a: string, b: string): number {
  const other = split(b);
  const orders = split(a).map((part, index) => compareParts(part, other[index] ?? ''));
  return orders.find((order) => order !== 0) ?? 0;
}
