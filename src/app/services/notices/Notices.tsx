import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Boundary, Button, Callout, IconButton } from '../../ui/index.ts';
import styles from './Notices.module.css';
import { type Banner, dismissNotice, type Notice, notifyError, useNotices } from './store.ts';

const TOAST_MS = 6000;
/** Longer, to leave time to reach the button. */
const TOAST_WITH_ACTIONS_MS = 15_000;

function NoticeCallout({ notice }: { notice: Banner }) {
  const { id, message, tone, actions = [], required, detail } = notice;
  const buttons = (
    <>
      {actions.map(({ label, run }) => (
        <Button
          key={label}
          size="small"
          onClick={() => {
            dismissNotice(id);
            run();
          }}
        >
          {label}
        </Button>
      ))}
      {!required && <IconButton size="small" icon={X} label="Dismiss" onClick={() => dismissNotice(id)} />}
    </>
  );
  return (
    <Callout tone={tone} actions={buttons}>
      {detail ? `${message} ${detail}` : message}
    </Callout>
  );
}

function Toast({ notice }: { notice: Notice }) {
  const [held, setHeld] = useState(false);

  useEffect(() => {
    if (held || notice.tone === 'danger') return;
    const timer = setTimeout(
      () => dismissNotice(notice.id),
      notice.actions ? TOAST_WITH_ACTIONS_MS : TOAST_MS,
    );
    return () => clearTimeout(timer);
  }, [notice, held]);

  const hold = () => setHeld(true);
  const release = () => setHeld(false);
  return (
    <li
      className={styles.toast}
      onPointerEnter={hold}
      onPointerLeave={release}
      onFocus={hold}
      onBlur={release}
    >
      <NoticeCallout notice={notice} />
    </li>
  );
}

export function Banners() {
  const banners = useNotices((state) => state.banners);
  if (banners.length === 0) return null;
  return (
    <section className={styles.banners} aria-label="Notices">
      {banners.map((banner) => (
        <NoticeCallout key={banner.id} notice={banner} />
      ))}
    </section>
  );
}

/** All that floats above the page, and what is said to screen readers. */
export function Notices() {
  const { toasts, dialogs, announcements } = useNotices();
  return (
    <>
      {toasts.length > 0 && (
        <section aria-label="Messages" data-pane tabIndex={-1} className={styles.toasts}>
          <ul>
            {toasts.map((toast) => (
              <Toast key={toast.id} notice={toast} />
            ))}
          </ul>
        </section>
      )}
      {dialogs.map(({ key, value }) => (
        <Boundary key={key} onError={notifyError}>
          {value}
        </Boundary>
      ))}
      <div role="log" aria-live="polite" aria-label="Announcements" className="visually-hidden">
        {announcements.map(({ key, value }) => (
          <p key={key}>{value}</p>
        ))}
      </div>
    </>
  );
}
