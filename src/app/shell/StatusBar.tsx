import { MachineStatus } from '../machine/MachineStatus.tsx';
import { Slot } from './Slot.tsx';
import styles from './StatusBar.module.css';

export function StatusBar() {
  return (
    <footer className={styles.bar}>
      <Slot name="StatusStart" />
      <span className={styles.wayOut}>Esc then Tab, or F6, moves on</span>
      <Slot name="StatusEnd" />
      <MachineStatus />
    </footer>
  );
}
