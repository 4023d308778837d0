import { useLayout } from '../../services/layout/layout.ts';
import { screen } from '../../services/terminal/screen.ts';
import styles from './Terminal.module.css';
import { TouchInput } from './TouchInput.tsx';

const hasTouchKeyboard = matchMedia('(pointer: coarse)').matches;

function mount(element: HTMLDivElement | null): void {
  if (element) void screen.mount(element);
}

export function ScreenView() {
  const narrow = useLayout((layout) => layout.narrow);
  return (
    <>
      <div className={styles.margin}>
        <div ref={mount} className={styles.screen} data-keeps-tab />
      </div>
      {(narrow || hasTouchKeyboard) && <TouchInput />}
    </>
  );
}
