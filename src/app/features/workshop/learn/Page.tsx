import { type ReactNode, useEffect, useRef } from 'react';
import { useLayout } from '../../../services/layout/layout.ts';
import styles from './Workshop.module.css';

export const PAGE_ID = 'workshop-page';

/** The scrolling part of the panel. */
export function Page({
  title,
  badges,
  children,
}: {
  title: string;
  badges?: ReactNode;
  children: ReactNode;
}) {
  const page = useRef<HTMLElement>(null);
  const presenting = useLayout((state) => state.presenting);

  // The button that led here is gone, and a keyboard or screen reader has to start somewhere.
  useEffect(() => {
    if (presenting || document.activeElement?.contains(page.current)) page.current?.focus();
  }, [presenting]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <article id={PAGE_ID} ref={page} className={styles.page} aria-label={title} tabIndex={0}>
      <header className={styles.heading}>
        <h3>{title}</h3>
        {badges}
      </header>
      {children}
    </article>
  );
}
