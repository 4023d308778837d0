import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { IconButton } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Dialog.module.css';
import { findFocusedControl } from './focused-control.ts';

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children?: ReactNode;
}

/** Unless the dialog's action has already put the focus where it belongs. */
function returnFocus(opener: Element | null): void {
  if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, description, footer, wide, onClose, children }: DialogProps) {
  const [opener] = useState(findFocusedControl);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={styles.backdrop}>
          <Radix.Content
            className={classes(styles.dialog, wide && styles.wide)}
            onCloseAutoFocus={() => returnFocus(opener)}
            {...(description ? {} : { 'aria-describedby': undefined })}
          >
            <div className={styles.heading}>
              <Radix.Title className={styles.title}>{title}</Radix.Title>
              {description && (
                <Radix.Description asChild>
                  <div className={styles.description}>{description}</div>
                </Radix.Description>
              )}
            </div>
            {children}
            {footer && <div className={styles.footer}>{footer}</div>}
            <IconButton icon={X} label="Close" className={styles.close} onClick={onClose} />
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
