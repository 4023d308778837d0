import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Menu.module.css';

interface MenuProps {
  /** A `<Button>`, `<IconButton>` or `<StatusItem>`. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.menu} align={align} sideOffset={6} collisionPadding={8} loop>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface ItemContent {
  /** Quiet text at the right, such as a shortcut or a version. */
  hint?: ReactNode;
  children: ReactNode;
}

function ItemBody({ mark, hint, children }: ItemContent & { mark: ReactNode }) {
  return (
    <>
      <span className={styles.mark}>{mark}</span>
      {children}
      {hint && <span className={styles.hint}> {hint}</span>}
    </>
  );
}

const tick = (
  <Radix.ItemIndicator asChild>
    <Check aria-hidden className={styles.tick} />
  </Radix.ItemIndicator>
);

interface MenuItemProps extends ItemContent {
  icon?: LucideIcon;
  /** Greyed, but it can still be chosen. */
  muted?: boolean;
  disabled?: boolean;
  onSelect: () => void;
}

export function MenuItem({ icon: Icon, muted, hint, children, ...rest }: MenuItemProps) {
  return (
    <Radix.Item className={classes(styles.item, muted && styles.muted)} {...rest}>
      <ItemBody mark={Icon && <Icon aria-hidden />} hint={hint}>
        {children}
      </ItemBody>
    </Radix.Item>
  );
}

export function MenuLink({
  icon: Icon,
  href,
  children,
}: {
  icon: LucideIcon;
  href: string;
  children: string;
}) {
  return (
    <Radix.Item className={styles.item} asChild>
      <a href={href} target="_blank" rel="noreferrer">
        <ItemBody mark={<Icon aria-hidden />}>{children}</ItemBody>
      </a>
    </Radix.Item>
  );
}

/** Ticking it leaves the menu open. */
export function MenuCheckbox({
  hint,
  children,
  ...rest
}: ItemContent & ComponentProps<typeof Radix.CheckboxItem>) {
  return (
    <Radix.CheckboxItem className={styles.item} onSelect={(event) => event.preventDefault()} {...rest}>
      <ItemBody mark={tick} hint={hint}>
        {children}
      </ItemBody>
    </Radix.CheckboxItem>
  );
}

export const MenuRadioGroup = Radix.RadioGroup;

export function MenuRadio({ hint, children, ...rest }: ItemContent & ComponentProps<typeof Radix.RadioItem>) {
  return (
    <Radix.RadioItem className={styles.item} {...rest}>
      <ItemBody mark={tick} hint={hint}>
        {children}
      </ItemBody>
    </Radix.RadioItem>
  );
}

export function MenuLabel({ children }: { children: ReactNode }) {
  return <Radix.Label className={styles.label}>{children}</Radix.Label>;
}

export function MenuSeparator() {
  return <Radix.Separator className={styles.separator} />;
}
