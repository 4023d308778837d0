import type { ReactNode } from 'react';
import { percentDecode } from '../../../../project/fragment.ts';
import { renderMarkdown } from '../../../ui/markdown.tsx';

export interface LessonRenderers {
  /** The address of an image in the workshop's `images/`, by its path in there. */
  image(path: string): string | undefined;
  /** The address of a step, by its id. */
  step(id: string): string | undefined;
  /** `info` is the words after the fence. */
  code(text: string, info: string[]): ReactNode;
}

/** These are relative paths in the workshop's folder, so that they work on a code host too. */
const STEP_LINK = /^(?:\.\.|steps)\/\d+-([^/]+)(?:\/|\/lesson\.md)?$/;
const IMAGE_PATH = /^(?:\.\.\/\.\.\/|\.\/)?images\/(.+)$/;

/** A workshop's Markdown. Its images come from the workshop alone, so none makes a request. */
export function renderLesson(text: string, renderers: LessonRenderers, { inline = false } = {}): ReactNode {
  function image(src: string, description: string): ReactNode {
    const address = renderers.image(percentDecode(IMAGE_PATH.exec(src)?.[1] ?? ''));
    return address ? (
      <img src={address} alt={description} />
    ) : (
      <em>[Image not in this workshop: {description}]</em>
    );
  }
  const link = (href: string) => renderers.step(STEP_LINK.exec(href)?.[1] ?? '');
  return renderMarkdown(text, { image, link, code: renderers.code }, { inline });
}
