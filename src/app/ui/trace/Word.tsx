// biome-ignore-all lint/suspicious/noArrayIndexKey: the parts of a word hold no state, and have only their position
import type { ReactNode } from 'react';
import { classes } from '../classes.ts';
import styles from './Word.module.css';

/** More than this makes a box that nobody reads. */
const SHOWN_CHARACTERS = 300;
const SHOWN_WORDS = 100;

const MARKS: Record<string, [mark: string, name: string]> = {
  ' ': ['·', 'space'],
  '\t': ['⇥', 'tab'],
  '\n': ['↵', 'newline'],
  '\r': ['␍', 'carriage return'],
};

function Invisible({ character }: { character: string }) {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const [mark, name] = MARKS[character] ?? [`‹${code}›`, code];
  return (
    <span role="img" aria-label={name} className={styles.invisible}>
      {mark}
    </span>
  );
}

/** A value with its white space made visible. */
export function Text({ value }: { value: string }) {
  if (value === '') return <span className={styles.remark}>empty</span>;
  const more = value.length - SHOWN_CHARACTERS;
  const parts = value.slice(0, SHOWN_CHARACTERS).split(/([\s\p{Cc}\p{Cf}])/u);
  return (
    <>
      {parts.map((part, index) => (index % 2 === 0 ? part : <Invisible key={index} character={part} />))}
      {more > 0 && <span className={styles.remark}> and {more.toLocaleString('en')} more characters</span>}
    </>
  );
}

interface WordProps {
  value: string;
  /** Above the box: an index, or `$1`. */
  caption?: string;
  changed?: boolean;
}

/** One value in a box of its own, so that where it starts and ends is plain. */
export function Word({ value, caption, changed }: WordProps) {
  return (
    <li className={styles.word}>
      {caption !== undefined && (
        <span className={styles.caption}>
          <Text value={caption} />
        </span>
      )}
      <span className={classes(styles.box, value === '' && styles.empty, changed && styles.changed)}>
        <Text value={value} />
      </span>
    </li>
  );
}

/** Stands in a row of words for those that are not there. */
export function Gap({ caption, children }: { caption?: string; children: ReactNode }) {
  return (
    <li className={styles.word}>
      {caption && <span className={styles.caption}>{caption}</span>}
      <span className={classes(styles.box, styles.gap, styles.remark)}>{children}</span>
    </li>
  );
}

export function WordList({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ol aria-label={label} className={styles.words}>
      {children}
    </ol>
  );
}

interface WordsProps {
  label: string;
  words: readonly string[];
  captionOf?: (index: number) => string;
}

export function Words({ label, words, captionOf }: WordsProps) {
  return (
    <WordList label={label}>
      {words.slice(0, SHOWN_WORDS).map((word, index) => (
        <Word key={index} value={word} caption={captionOf?.(index)} />
      ))}
      {words.length > SHOWN_WORDS && <Gap>{words.length - SHOWN_WORDS} more</Gap>}
    </WordList>
  );
}
