import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Feedback.module.css';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export function Badge({ tone = 'neutral', className, ...rest }: { tone?: Tone } & ComponentProps<'span'>) {
  return <span className={classes(styles.badge, styles[tone], className)} {...rest} />;
}

interface CalloutProps extends ComponentProps<'div'> {
  tone?: Tone;
  /** Small buttons. */
  actions?: ReactNode;
}

export function Callout({ tone = 'info', actions, className, children, ...rest }: CalloutProps) {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={classes(styles.callout, styles[tone], className)} {...rest}>
      <div className={styles.message}>
        <Icon aria-hidden />
        <div>{children}</div>
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

export function Spinner() {
  return <LoaderCircle aria-hidden className={styles.spinner} />;
}

/** Fills a pane whose content is on its way. */
export function Loading() {
  return (
    <div className={styles.empty} role="status" aria-label="Loading">
      <Spinner />
    </div>
  );
}

export function ProgressBar({ label, value, max }: { label: string; value: number; max: number }) {
  return <progress className={styles.progress} aria-label={label} value={value} max={max} />;
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}

/** Fills a pane that has nothing else to show. */
export function EmptyState({ icon: Icon, title, children }: EmptyStateProps) {
  return (
    <div className={styles.empty}>
      <span className={styles.emblem}>
        <Icon aria-hidden />
      </span>
      <p className={styles.emptyTitle}>{title}</p>
      {children}
    </div>
  );
}
