import { Fragment, useState } from 'react';
import type { Element, Variable } from '../../../trace/types.ts';
import styles from './Scopes.module.css';
import { Gap, Word, WordList } from './Word.tsx';

const SHOWN_ELEMENTS = 40;

/** The indices that are missing before an element. They can have 63 bits. */
function gapBefore({ index }: Element, previous: Element | undefined): string | undefined {
  if (![index, previous?.index ?? '0'].every((each) => /^\d+$/.test(each))) return undefined;
  const first = previous ? BigInt(previous.index) + 1n : 0n;
  const last = BigInt(index) - 1n;
  if (first > last) return undefined;
  return first === last ? `${first}` : `${first}–${last}`;
}

/** An array as cells under their indices. Of a long one, the part around what changed. */
export function Elements({ variable: { name, kind, elements, truncated } }: { variable: Variable }) {
  const [showsAll, setShowsAll] = useState(false);
  const changed = elements.findIndex((element) => element.changed);
  const centred = Math.min(changed - SHOWN_ELEMENTS / 2, elements.length - SHOWN_ELEMENTS);
  const start = showsAll ? 0 : Math.max(0, centred);
  const end = showsAll ? elements.length : Math.min(elements.length, start + SHOWN_ELEMENTS);
  const more = (count: number) =>
    count > 0 && (
      <Gap>
        <button type="button" className={styles.more} onClick={() => setShowsAll(true)}>
          {count} more
        </button>
      </Gap>
    );
  return (
    <WordList label={`Elements of ${name}`}>
      {elements.length === 0 && <Gap>no elements</Gap>}
      {more(start)}
      {elements.slice(start, end).map((element, offset) => {
        const gap = kind === 'indexed' && gapBefore(element, elements[start + offset - 1]);
        return (
          <Fragment key={element.index}>
            {gap && <Gap caption={gap}>unset</Gap>}
            <Word caption={element.index} value={element.value} changed={element.changed} />
          </Fragment>
        );
      })}
      {more(elements.length - end)}
      {truncated && <Gap>the rest was not recorded</Gap>}
    </WordList>
  );
}
