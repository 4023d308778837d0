import {
  ChevronLeft,
  ChevronRight,
  CornerUpLeft,
  CornerUpRight,
  Lightbulb,
  type LucideIcon,
  RedoDot,
  UndoDot,
} from 'lucide-react';
import { type KeyboardEvent, useMemo } from 'react';
import { destination, goTo, notedStops, type Player, type Stride } from '../../../trace/player/player.ts';
import { IconButton } from '../Button.tsx';
import styles from './Player.module.css';

interface Move {
  stride: Stride;
  direction: 1 | -1;
  label: string;
  icon: LucideIcon;
  /** As `aria-keyshortcuts` spells it. */
  keys: string;
}

const MOVES: Move[] = [
  { stride: 'out', direction: -1, label: 'Back out to the call', icon: CornerUpLeft, keys: 'PageUp' },
  { stride: 'over', direction: -1, label: 'Back over', icon: UndoDot, keys: 'Shift+ArrowLeft' },
  { stride: 'step', direction: -1, label: 'Step back', icon: ChevronLeft, keys: 'ArrowLeft' },
  { stride: 'step', direction: 1, label: 'Step forward', icon: ChevronRight, keys: 'ArrowRight' },
  { stride: 'over', direction: 1, label: 'Step over', icon: RedoDot, keys: 'Shift+ArrowRight' },
  { stride: 'out', direction: 1, label: 'Step out of the call', icon: CornerUpRight, keys: 'PageDown' },
];

export interface PlayerProps {
  player: Player;
  onChange: (player: Player) => void;
}

export function Controls({ player, onChange }: PlayerProps) {
  const { reader, stops, step } = player;
  const noted = useMemo(() => notedStops({ reader, stops }), [reader, stops]);
  const place = stops.indexOf(step);
  const count = stops.length - 1;
  const position =
    place === count ? 'End' : `${(place + 1).toLocaleString('en')} of ${count.toLocaleString('en')}`;
  const go = (to: number | undefined) => to !== undefined && onChange(goTo(player, to));

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const move = MOVES.find(({ keys }) => keys === (event.shiftKey ? `Shift+${event.key}` : event.key));
    if (move) go(destination(player, move.stride, move.direction));
    else if (event.key === 'Home' || event.key === 'End') go(stops.at(event.key === 'Home' ? 0 : -1));
    else return;
    event.preventDefault();
    // A workshop's presenter turns its pages with the same keys.
    event.stopPropagation();
  }

  return (
    <fieldset aria-label="Move through the trace" className={styles.controls} onKeyDown={onKeyDown}>
      <div className={styles.moves}>
        {MOVES.map(({ stride, direction, label, icon, keys }) => {
          const to = destination(player, stride, direction);
          const isMain = stride === 'step' && direction === 1;
          return (
            <IconButton
              key={label}
              {...{ label, icon }}
              variant={isMain ? 'primary' : stride === 'step' ? 'secondary' : 'ghost'}
              title={`${label} (${keys.replace('ArrowLeft', '←').replace('ArrowRight', '→')})`}
              aria-keyshortcuts={keys}
              aria-disabled={to === undefined}
              data-main={isMain || undefined}
              onClick={() => go(to)}
            />
          );
        })}
        {noted.length > 0 && (
          <IconButton
            icon={Lightbulb}
            label={`Go to the next note, of ${noted.length.toLocaleString('en')}`}
            className={styles.nextNote}
            onClick={() => go(noted.find((stop) => stop > step) ?? noted[0])}
          />
        )}
      </div>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={position}
        className={styles.slider}
        max={count}
        value={place}
        onChange={(event) => go(stops[event.target.valueAsNumber])}
      />
      <span
        className={styles.position}
        style={{ minWidth: `${2 * count.toLocaleString('en').length + 3}ch` }}
      >
        {position}
      </span>
    </fieldset>
  );
}
