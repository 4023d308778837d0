import { useMemo } from 'react';
import { toBase64Url, toBytes } from '../../../../base/bytes.ts';
import type { FileContent } from '../../../../files/types.ts';
import { formatAddress } from '../../../../workshop/address.ts';
import { useWorkshop } from '../model/store.ts';
import { LessonCode } from './LessonCode.tsx';
import styles from './Markdown.module.css';
import { renderLesson } from './render.tsx';

/** Browsers go by the bytes of a bitmap, and by the type only for SVG, which can neither run nor fetch in `<img>`. */
function toDataUrl(path: string, content: FileContent): string {
  const base64 = toBase64Url(toBytes(content)).replaceAll('-', '+').replaceAll('_', '/');
  return `data:image/${/\.svg$/i.test(path) ? 'svg+xml' : 'png'};base64,${base64}`;
}

/** Prose of the open workshop. `inline` is for a phrase, such as a choice of a quiz. */
export function Markdown({ text, inline }: { text: string; inline?: boolean }) {
  const workshop = useWorkshop(({ place }) => place?.workshop);
  const source = useWorkshop(({ place }) => place?.source);
  const content = useMemo(
    () =>
      renderLesson(
        text,
        {
          image(path) {
            const image = workshop?.images.get(path);
            return image && toDataUrl(path, image);
          },
          step(stepId) {
            const exists = source && workshop?.steps.some(({ id }) => id === stepId);
            return exists ? `#${formatAddress({ source, stepId })}` : undefined;
          },
          code: (code, info) => <LessonCode key={code} code={code} info={info} />,
        },
        { inline },
      ),
    [text, inline, workshop, source],
  );
  return inline ? content : <div className={styles.prose}>{content}</div>;
}
