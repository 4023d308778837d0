import { Tabs } from 'radix-ui';
import type { ComponentProps } from 'react';
import { classes } from './classes.ts';
import styles from './Pane.module.css';

/** One of the page's cards. F6 moves between them. */
export function Pane({ className, ...rest }: ComponentProps<'section'>) {
  return <section data-pane tabIndex={-1} className={classes(styles.pane, className)} {...rest} />;
}

export function PaneBar({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classes(styles.bar, className)} {...rest} />;
}

export function TabList(props: ComponentProps<typeof Tabs.List>) {
  return <Tabs.List className={styles.tabs} {...props} />;
}

export function Tab({ className, ...rest }: ComponentProps<typeof Tabs.Trigger>) {
  return <Tabs.Trigger className={classes(styles.tab, className)} {...rest} />;
}

/** Stays mounted while hidden, so that it keeps its state. */
export function TabContent({ className, ...rest }: ComponentProps<typeof Tabs.Content>) {
  return <Tabs.Content forceMount tabIndex={-1} className={classes(styles.content, className)} {...rest} />;
}
