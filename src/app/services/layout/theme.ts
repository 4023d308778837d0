import { createStore } from '../state/stores.ts';
import { usePreferences } from './preferences.ts';

export type Theme = 'light' | 'dark';

/** The theme in force, for what cannot be styled with CSS. */
export const useTheme = createStore<{ theme: Theme }>('theme', () => ({ theme: 'light' }));

/** Applies the visitor's choice of theme, or else the system's, now and whenever either changes. */
export function followTheme(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  function apply(): void {
    const preferred = usePreferences.getState().theme;
    const systemTheme = systemIsDark.matches ? 'dark' : 'light';
    const theme = preferred === 'system' ? systemTheme : preferred;
    document.documentElement.dataset.theme = theme;
    useTheme.setState({ theme });
  }
  usePreferences.subscribe(apply);
  systemIsDark.addEventListener('change', apply);
  apply();
}
