import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './List.module.css';

/** A column with even gaps. `padded` is for the top level of a panel or tab. */
export function Stack({ padded, className, ...rest }: { padded?: boolean } & ComponentProps<'div'>) {
  return <div className={classes(styles.stack, padded && styles.padded, className)} {...rest} />;
}

/** A line of buttons or badges that wraps. */
export function Row({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classes(styles.row, className)} {...rest} />;
}

export function Hint({ className, ...rest }: ComponentProps<'p'>) {
  return <p className={classes(styles.hint, className)} {...rest} />;
}

export function List({ heading, children }: { heading?: string; children: ReactNode }) {
  return (
    <div>
      {heading && <h3 className={styles.heading}>{heading}</h3>}
      <ul className={styles.list}>{children}</ul>
    </div>
  );
}

interface ListItemProps {
  title: ReactNode;
  description?: ReactNode;
  icon?: LucideIcon;
  current?: boolean;
  /** Makes it a link instead of a button. */
  href?: string;
  onClick?: () => void;
  /** Badges or icon buttons at the right. */
  trailing?: ReactNode;
  className?: string;
}

export function ListItem({
  title,
  description,
  icon: Icon,
  current,
  href,
  onClick,
  trailing,
  className,
}: ListItemProps) {
  const Target = href ? 'a' : 'button';
  return (
    <li className={classes(styles.item, current && styles.current, className)}>
      <Target className={styles.target} href={href} onClick={onClick} aria-current={current || undefined}>
        {Icon && <Icon aria-hidden />}
        <span className={styles.text}>
          <span className={styles.title}>{title}</span>{' '}
          {description && <span className={styles.description}>{description}</span>}
        </span>
      </Target>
      {trailing && <span className={styles.trailing}>{trailing}</span>}
    </li>
  );
}
