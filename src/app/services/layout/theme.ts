import { create } from 'zustand';
import { usePreferences } from './preferences.ts';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): { theme: Theme } {
  const preferred = usePreferences.getState().theme;
  const systemTheme = systemIsDark.matches ? 'dark' : 'light';
  const theme = preferred === 'system' ? systemTheme : preferred;
  document.documentElement.dataset.theme = theme;
  return { theme };
}

/** The theme in force, for what cannot be styled with CSS. */
export const useTheme = create(applyTheme);

usePreferences.subscribe(() => useTheme.setState(applyTheme()));
systemIsDark.addEventListener('change', () => useTheme.setState(applyTheme()));
