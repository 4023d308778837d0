import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import styles from './Button.module.css';
import { classes } from './classes.ts';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'normal' | 'small';
  icon?: LucideIcon;
  /** On a phone, shows only the icon. */
  compact?: boolean;
}

export function Button(props: ButtonProps) {
  const { variant = 'secondary', size, icon: Icon, compact, className, children, ...rest } = props;
  const look = classes(styles[variant], size === 'small' && styles.small, compact && styles.compact);
  return (
    <button type="button" className={classes(styles.button, look, className)} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children && <span className={styles.label}>{children}</span>}
    </button>
  );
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
