import { MachineStatus } from '../services/machine/MachineStatus.tsx';
import styles from './StatusBar.module.css';
import { Slot } from './slots/Slot.tsx';

export function StatusBar() {
  return (
    <footer className={styles.bar}>
      <Slot name="StatusStart" />
      <span className={styles.wayOut}>To leave by keyboard: F6, or Esc then Tab</span>
      <Slot name="StatusEnd" />
      <MachineStatus />
    </footer>
  );
}
