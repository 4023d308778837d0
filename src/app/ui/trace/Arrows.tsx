import { useLayoutEffect, useRef, useState } from 'react';
import styles from './Scopes.module.css';

/** From the name of each nameref, through the left margin, to the name of the variable that it reaches. */
function measure(box: Element): string[] {
  const origin = box.getBoundingClientRect();
  const names = [...box.querySelectorAll<HTMLElement>('[data-variable]')];
  const pointOf = (name: HTMLElement) => {
    const { left, top, height } = name.getBoundingClientRect();
    return { x: Math.round(left - origin.left), y: Math.round(top + height / 2 - origin.top) };
  };
  const namerefs = names.filter(({ dataset }) => dataset.reaches);
  return namerefs.flatMap((nameref, index) => {
    const target = names.find(({ dataset }) => dataset.variable === nameref.dataset.reaches);
    if (!target) return [];
    const [from, to] = [pointOf(nameref), pointOf(target)];
    if (target === nameref) [from.y, to.y] = [from.y + 6, to.y - 6];
    // Each arrow keeps to a lane of its own, so that two can be told apart.
    const lane = 5 + 4 * (index % 3);
    const turn = 6 * Math.sign(to.y - from.y);
    return `M${from.x} ${from.y}H${lane + 6}q-6 0 -6 ${turn}V${to.y - turn}q0 ${turn} 6 ${turn}H${to.x}m-5 -4l5 4l-5 4`;
  });
}

/** Lies over its parent. The rows say the same in words. */
export function Arrows() {
  const canvas = useRef<SVGSVGElement>(null);
  const [path, setPath] = useState('');
  useLayoutEffect(() => {
    const box = canvas.current?.parentElement;
    if (!box) return;
    const draw = () => setPath(measure(box).join(''));
    draw();
    const observer = new ResizeObserver(draw);
    observer.observe(box);
    return () => observer.disconnect();
  });
  return (
    <svg ref={canvas} aria-hidden className={styles.arrows}>
      <path d={path} />
    </svg>
  );
}
