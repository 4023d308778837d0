import { readFile, writeFile } from 'node:fs/promises';
import { InputError } from '../../base/errors.ts';
import { decodeUtf8 } from '../../files/content.ts';
import { readScriptFile } from '../../files/node/read-file.ts';
import { type DocExample, findExamples } from './examples.ts';
import { readSnippet } from './snippet.ts';
import { applyUpdates, type Update } from './update.ts';

export interface Document {
  path: string;
  examples: DocExample[];
  /** Changes the text of output blocks, and keeps the file's line ends and byte-order mark. */
  update(updates: readonly Update[]): Promise<void>;
}

async function readText(path: string): Promise<string> {
  const { content } = await readScriptFile(path, { prose: true });
  if (typeof content !== 'string') throw new InputError(`${path} is not text in one encoding.`);
  return content;
}

export async function readDocument(path: string): Promise<Document> {
  const text = await readText(path);
  return {
    path,
    examples: findExamples(text, (snippet) => readSnippet(snippet, path)),
    async update(updates) {
      if (path === '-') throw new InputError('Standard input cannot be updated.');
      const original = decodeUtf8(await readFile(path));
      if (original === undefined || original.includes('\0')) {
        throw new InputError(`${path} was not updated, because it is not UTF-8.`);
      }
      if ((await readText(path)) !== text)
        throw new InputError(`${path} was not updated, because it has just changed.`);
      await writeFile(path, applyUpdates(original, updates));
    },
  };
}
