import { align, type Stretch, zip } from './align.ts';

interface Piece {
  text: string;
  /** The text with every number-like word as `0`. */
  shape: string;
  index: number;
}

/**
 * Pairs the lines or words of two runs of one shell. Joined, each side of the pairs is its text again.
 *
 * Pieces are matched by shape, so that a clock's `100 101` and `101 102` line up. Those whose shape
 * occurs just once are matched first, or a steady line would get lost among many random ones.
 */
export function pairUp(beforeTexts: string[], afterTexts: string[]): [string, string][] {
  const before = beforeTexts.map(toPiece);
  const after = afterTexts.map(toPiece);
  const unique = [uniqueShapes(before), uniqueShapes(after)];
  const isLandmark = ({ shape }: Piece) => unique.every((shapes) => shapes.has(shape));
  const landmarks = align(before.filter(isLandmark), after.filter(isLandmark), sameShape)
    .filter((stretch) => stretch.matched)
    .flatMap((stretch) => zip(stretch.before, stretch.after));

  const between = (from?: [Piece, Piece], to?: [Piece, Piece]): [string, string][] => {
    const slice = (pieces: Piece[], side: 0 | 1) =>
      pieces.slice((from?.[side].index ?? -1) + 1, to?.[side].index);
    return align(slice(before, 0), slice(after, 1), sameShape).flatMap(toPairs);
  };
  return landmarks
    .flatMap((pair, index): [string, string][] => [
      ...between(landmarks[index - 1], pair),
      [pair[0].text, pair[1].text],
    ])
    .concat(between(landmarks.at(-1)));
}

function toPiece(text: string, index: number): Piece {
  return { text, index, shape: text.replace(/\w+/g, (word) => (/\d/.test(word) ? '0' : word)) };
}

function sameShape(a: Piece, b: Piece): boolean {
  return a.shape === b.shape;
}

function uniqueShapes(pieces: Piece[]): Set<string> {
  const seen = new Set<string>();
  const unique = new Set<string>();
  for (const { shape } of pieces) {
    if (seen.has(shape)) unique.delete(shape);
    else unique.add(shape);
    seen.add(shape);
  }
  return unique;
}

function toPairs({ before, after }: Stretch<Piece>): [string, string][] {
  const was = before.map((piece) => piece.text);
  const became = after.map((piece) => piece.text);
  return was.length === became.length ? zip(was, became) : [[was.join(''), became.join('')]];
}
