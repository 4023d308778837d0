import { type ReactNode, useEffect } from 'react';
import { Hint } from '../../ui/index.ts';
import { useStorage } from './database.ts';
import { checkLastingStorage } from './lasting.ts';

export const MAY_BE_CLEARED =
  'This browser may clear what is saved: when it is short of space, when a private window closes, or in Safari after seven days without a visit.';

/** Shows nothing once the browser has agreed to keep the site's storage. The children say how to make a copy. */
export function StorageNote({ children }: { children?: ReactNode }) {
  const isLasting = useStorage((storage) => storage.isLasting);
  useEffect(() => void checkLastingStorage(), []);
  if (isLasting !== false) return null;
  return (
    <Hint>
      {MAY_BE_CLEARED} {children}
    </Hint>
  );
}
