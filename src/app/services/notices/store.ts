import type { ReactNode } from 'react';
import { messageOf } from '../../../base/errors.ts';
import type { Tone } from '../../ui/index.ts';
import { createStore } from '../state/stores.ts';

export interface NoticeAction {
  label: string;
  /** The notice is dismissed first. */
  run: () => void;
}

export interface Notice {
  /** A notice replaces an earlier one with the same id. */
  id: string;
  message: string;
  tone?: Tone;
  actions?: NoticeAction[];
}

export interface Banner extends Notice {
  /** The user has to pick one of the actions: there is no close button. */
  required?: boolean;
  /** Follows the message. Screen readers are not told when it changes, so it suits progress. */
  detail?: string;
}

interface Keyed<T> {
  key: number;
  value: T;
}

interface NoticeState {
  toasts: Notice[];
  banners: Banner[];
  dialogs: Keyed<ReactNode>[];
  announcements: Keyed<string>[];
}

const MAX_TOASTS = 3;
/** Enough that announcements made together are all read out. */
const MAX_ANNOUNCEMENTS = 4;

export const useNotices = createStore<NoticeState>('notices', () => ({
  toasts: [],
  banners: [],
  dialogs: [],
  announcements: [],
}));

let lastKey = 0;

/** Says something to screen readers only. Toasts and banners are announced by themselves. */
export function announce(message: string): void {
  useNotices.setState(({ announcements }) => ({
    announcements: [...announcements, { key: ++lastKey, value: message }].slice(-MAX_ANNOUNCEMENTS),
  }));
}

/** Shows a toast. It fades by itself, unless its tone is `'danger'`. */
export function notify(message: string, options: Partial<Omit<Notice, 'message'>> = {}): void {
  const toast = { id: message, message, ...options };
  useNotices.setState(({ toasts }) => ({
    toasts: [...toasts.filter(({ id }) => id !== toast.id), toast].slice(-MAX_TOASTS),
  }));
  announce(message);
}

export function notifyError(error: unknown): void {
  notify(messageOf(error), { tone: 'danger' });
}

/** Shows a strip under the header, which stays until it is dismissed. */
export function showBanner(banner: Banner): void {
  const { banners } = useNotices.getState();
  const old = banners.find(({ id }) => id === banner.id);
  useNotices.setState({
    banners: old ? banners.map((other) => (other === old ? banner : other)) : [...banners, banner],
  });
  if (old?.message !== banner.message) announce(banner.message);
}

/** Removes the toast or banner with this id, if there is one. */
export function dismissNotice(id: string): void {
  useNotices.setState(({ toasts, banners }) => ({
    toasts: toasts.filter((toast) => toast.id !== id),
    banners: banners.filter((banner) => banner.id !== id),
  }));
}

/** Shows a `<Dialog>`, which may be lazy, from anywhere: `showDialog((close) => <Share onClose={close} />)`. */
export function showDialog(render: (close: () => void) => ReactNode): void {
  const key = ++lastKey;
  const close = () =>
    useNotices.setState(({ dialogs }) => ({ dialogs: dialogs.filter((dialog) => dialog.key !== key) }));
  useNotices.setState(({ dialogs }) => ({ dialogs: [...dialogs, { key, value: render(close) }] }));
}
