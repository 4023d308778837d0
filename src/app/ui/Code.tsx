import { Check, Copy, X } from 'lucide-react';
import { type ComponentProps, useEffect, useState } from 'react';
import { Button, type ButtonProps } from './Button.tsx';
import styles from './Code.module.css';
import { classes } from './classes.ts';

export function CodeBlock({ className, children, ...rest }: ComponentProps<'pre'>) {
  return (
    <pre className={classes(styles.block, className)} {...rest}>
      <code>{children}</code>
    </pre>
  );
}

export function Kbd({ children }: { children: string }) {
  return <kbd className={styles.key}>{children}</kbd>;
}

const COPY_RESULTS = {
  copied: { icon: Check, label: 'Copied' },
  refused: { icon: X, label: 'The browser refused to copy' },
};
const COPY_RESULT_MS = 2000;

/** `navigator.clipboard` is missing on plain http, as when a room is served from a laptop. */
async function copyText(text: string): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('copy', fill, { capture: true });
  const copied = document.execCommand('copy');
  removeEventListener('copy', fill, { capture: true });
  if (!copied) throw new Error('Not copied.');
}

interface CopyButtonProps extends Omit<ButtonProps, 'onClick' | 'icon'> {
  text: string | (() => string);
}

export function CopyButton({ text, children = 'Copy', ...rest }: CopyButtonProps) {
  const [result, setResult] = useState<(typeof COPY_RESULTS)['copied']>();

  useEffect(() => {
    if (!result) return;
    const timer = setTimeout(() => setResult(undefined), COPY_RESULT_MS);
    return () => clearTimeout(timer);
  }, [result]);

  async function copy() {
    try {
      await copyText(typeof text === 'string' ? text : text());
      setResult(COPY_RESULTS.copied);
    } catch {
      setResult(COPY_RESULTS.refused);
    }
  }

  return (
    <Button icon={result?.icon ?? Copy} onClick={copy} aria-live="polite" {...rest}>
      {result?.label ?? children}
    </Button>
  );
}

/** Shows what is between backticks as code. The rest stays text, so the message may quote a user's script. */
export function WithCode({ text }: { text: string }) {
  return text.split(/`([^`]+)`/).map((part, index) =>
    // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one string never move
    index % 2 === 1 ? <code key={index}>{part}</code> : part,
  );
}
