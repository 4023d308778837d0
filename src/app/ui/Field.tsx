import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { classes } from './classes.ts';
import styles from './Field.module.css';

/** Phones must not "correct" paths, commands and data. */
export const VERBATIM_INPUT = {
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

interface FieldProps {
  label: string;
  hint?: ReactNode;
  /** Shown in place of the hint. */
  error?: string;
  mono?: boolean;
}

interface ControlProps {
  id: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }) {
  const { label, hint, error, mono, children } = props;
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      {children({
        ...VERBATIM_INPUT,
        id,
        className: classes(styles.control, mono && styles.mono),
        'aria-invalid': Boolean(error),
        'aria-describedby': `${id}-note`,
      })}
      <div id={`${id}-note`} className={error ? styles.error : styles.hint} aria-live="polite">
        {error || hint}
      </div>
    </div>
  );
}

export function TextField({ label, hint, error, mono, ...rest }: FieldProps & ComponentProps<'input'>) {
  return <Field {...{ label, hint, error, mono }}>{(control) => <input {...control} {...rest} />}</Field>;
}

export function TextArea({ label, hint, error, mono, ...rest }: FieldProps & ComponentProps<'textarea'>) {
  return <Field {...{ label, hint, error, mono }}>{(control) => <textarea {...control} {...rest} />}</Field>;
}

/** The label doubles as the placeholder. */
export function SearchField({ label, ...rest }: { label: string } & ComponentProps<'input'>) {
  return (
    <div className={styles.search}>
      <Search aria-hidden />
      <input
        type="search"
        className={styles.control}
        aria-label={label}
        placeholder={label}
        {...VERBATIM_INPUT}
        {...rest}
      />
    </div>
  );
}

/** A checkbox, or with `type="radio"` a radio button. */
export function Checkbox({ children, ...rest }: ComponentProps<'input'>) {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...rest} />
      <span>{children}</span>
    </label>
  );
}
