import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, CornerDownLeft } from 'lucide-react';
import { type SyntheticEvent, useRef, useState } from 'react';
import { screen } from '../../services/terminal/screen.ts';
import { Button, IconButton, VERBATIM_INPUT } from '../../ui/index.ts';
import styles from './Terminal.module.css';

const ARROWS = [
  { label: 'Left', icon: ArrowLeft, final: 'D' },
  { label: 'Down', icon: ArrowDown, final: 'B' },
  { label: 'Up', icon: ArrowUp, final: 'A' },
  { label: 'Right', icon: ArrowRight, final: 'C' },
];

/** Leaves the focus in the input line, so that the phone's keyboard stays up. */
const KEY = { size: 'small', onMouseDown: (event: SyntheticEvent) => event.preventDefault() } as const;

/** Phone keyboards lack these keys, and their word prediction garbles what is typed straight into xterm. */
export function TouchInput() {
  const [line, setLine] = useState('');
  const [control, setControl] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  /** A key acts on what was typed before it, as Tab does. */
  function sendLine(ending = '') {
    screen.type(line + ending);
    setLine('');
    setControl(false);
  }

  function change(text: string) {
    const key = text.at(-1)?.toUpperCase() ?? '';
    if (control && text.length > line.length && /^[@-_]$/.test(key))
      sendLine(String.fromCharCode(key.charCodeAt(0) - 64));
    else setLine(text);
  }

  function toggleControl() {
    setControl(!control);
    input.current?.focus();
  }

  function pressArrow(final: string) {
    sendLine();
    screen.pressArrow(final);
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    sendLine('\r');
  }

  return (
    <form className={styles.touch} onSubmit={submit}>
      <div className={styles.keys}>
        <Button {...KEY} onClick={() => sendLine('\x1b')}>
          Esc
        </Button>
        <Button {...KEY} onClick={() => sendLine('\t')}>
          Tab
        </Button>
        <Button
          {...KEY}
          variant={control ? 'primary' : 'secondary'}
          aria-pressed={control}
          onClick={toggleControl}
        >
          Ctrl
        </Button>
        <Button {...KEY} aria-label="^C, interrupt" onClick={() => sendLine('\x03')}>
          ^C
        </Button>
        {ARROWS.map(({ label, icon, final }) => (
          <Button key={label} {...KEY} icon={icon} aria-label={label} onClick={() => pressArrow(final)} />
        ))}
      </div>
      <div className={styles.line}>
        <input
          ref={input}
          aria-label="Terminal input line"
          placeholder={control ? 'Ctrl and…' : 'Type a command'}
          enterKeyHint="send"
          value={line}
          onChange={(event) => change(event.target.value)}
          onKeyDown={({ key }) => key === 'Backspace' && line === '' && screen.type('\x7f')}
          {...VERBATIM_INPUT}
        />
        <IconButton {...KEY} type="submit" icon={CornerDownLeft} label="Send" />
      </div>
    </form>
  );
}
