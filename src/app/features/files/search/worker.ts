import { findText, type TextFile } from './find-text.ts';

addEventListener('message', ({ data }: MessageEvent<{ files: TextFile[]; pattern: RegExp }>) => {
  postMessage(findText(data.files, data.pattern));
});
