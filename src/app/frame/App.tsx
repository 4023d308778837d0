import { Banners, Notices } from '../services/notices/Notices.tsx';
import styles from './App.module.css';
import { Header } from './Header.tsx';
import { Navigation } from './Navigation.tsx';
import { Panes } from './Panes.tsx';
import { StatusBar } from './StatusBar.tsx';
import { Slot } from './slots/Slot.tsx';

export function App() {
  return (
    <div className={styles.app}>
      <Header />
      <Banners />
      <Navigation />
      <Panes />
      <StatusBar />
      <Slot name="Overlay" />
      <Notices />
    </div>
  );
}
