import styles from './App.module.css';
import { Banners, Notices } from './notices/Notices.tsx';
import { Header } from './shell/Header.tsx';
import { Navigation } from './shell/Navigation.tsx';
import { Panes } from './shell/Panes.tsx';
import { Slot } from './shell/Slot.tsx';
import { StatusBar } from './shell/StatusBar.tsx';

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
