import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent } from 'react';
import styles from './Button.module.css';
import { classes } from './classes.ts';
import { usePause } from './second-press.ts';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'normal' | 'small';
  icon?: LucideIcon;
  /** On a phone, shows only the icon. */
  compact?: boolean;
}

export function Button(props: ButtonProps) {
  const { variant = 'secondary', size, icon: Icon, compact, className, children, onClick, ...rest } = props;
  const look = classes(styles[variant], size === 'small' && styles.small, compact && styles.compact);
  return (
    <button
      type="button"
      className={classes(styles.button, look, className)}
      onClick={rest['aria-disabled'] === true ? undefined : onClick}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children && <span className={styles.label}>{children}</span>}
    </button>
  );
}

interface StartStopButtonProps extends Omit<ButtonProps, 'onClick'> {
  busy: boolean;
  onStart: (event: MouseEvent) => void;
  onStop: () => void;
}

/** One button for both, so that the focus stays on it. Pressing Stop twice does not start the work again. */
export function StartStopButton({ busy, onStart, onStop, ...rest }: StartStopButtonProps) {
  const [paused, pause] = usePause();
  function stop() {
    pause();
    onStop();
  }
  return <Button aria-disabled={(paused && !busy) || undefined} onClick={busy ? stop : onStart} {...rest} />;
}

interface IconButtonProps extends Omit<ButtonProps, 'children' | 'compact'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ label, className, ...rest }: IconButtonProps) {
  const look = classes(styles.square, className);
  return <Button variant="ghost" aria-label={label} title={label} className={look} {...rest} />;
}

/** An entry of the status bar. It can be a `<Menu>`'s trigger; with nothing to do on a click it is plain text. */
export function StatusItem({ className, ...rest }: Omit<ButtonProps, 'variant' | 'size'>) {
  const look = classes(styles.status, className);
  if (rest.onClick || rest['aria-haspopup']) {
    return <Button variant="ghost" size="small" className={look} {...rest} />;
  }
  const { icon: Icon, title, children } = rest;
  return (
    <span className={classes(styles.button, styles.small, look)} title={title}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}
