// A Monaco model for each text file, kept the same as the workspace in both directions.
import { looksLikeScript } from '../../../files/sniff.ts';
import { type Monaco, SHELL_LANGUAGE } from '../../services/editor/context.ts';
import { editProject } from '../../services/workspace/files.ts';
import { getProject, type ReadOnlyDocument, useWorkspace } from '../../services/workspace/store.ts';
import { monaco } from './monaco.ts';

type Model = Monaco.editor.ITextModel;

const FILE_SCHEME = 'project';
const DOCUMENT_SCHEME = 'guest';
const BYTE_ORDER_MARK = '\ufeff';

/** The workspace's text as each model last had it. Monaco evens out line ends, so its own may differ. */
const knownText = new WeakMap<Model, string>();
const documents = new Map<string, ReadOnlyDocument>();
let followingWorkspace = false;

export function uriOf(path: string): Monaco.Uri {
  return path.startsWith('/')
    ? monaco.Uri.from({ scheme: DOCUMENT_SCHEME, path })
    : monaco.Uri.from({ scheme: FILE_SCHEME, path: `/${path}` });
}

export function pathOf({ uri }: Pick<Model, 'uri'>): string {
  return uri.scheme === FILE_SCHEME ? uri.path.slice(1) : uri.path;
}

export function modelOf(path: string): Model | null {
  return monaco.editor.getModel(uriOf(path));
}

/** Makes a document known, so that the editor can preview it and go there. */
export function documentUri(document: ReadOnlyDocument): Monaco.Uri {
  documents.set(document.path, document);
  if (typeof document.content === 'string') showText(document.path, document.content);
  return uriOf(document.path);
}

export function knownDocument(path: string): ReadOnlyDocument | undefined {
  return documents.get(path);
}

/** On Windows, Monaco would start a new file with CRLF, which bash cannot run. */
function lineEndOf(text: string): Monaco.editor.EndOfLineSequence {
  return text.includes('\r\n') ? monaco.editor.EndOfLineSequence.CRLF : monaco.editor.EndOfLineSequence.LF;
}

function saveEdit(model: Model): void {
  if (followingWorkspace) return;
  const path = pathOf(model);
  const content = model.getValue(undefined, true);
  const before = knownText.get(model) ?? '';
  knownText.set(model, content);
  const files = getProject().files.map((file) => (file.path === path ? { ...file, content } : file));
  if (editProject({ files })) return;
  // Past the project's limit. A model cannot be edited from within its own change event.
  queueMicrotask(() => replaceText(model, before));
}

/** As an edit where it can be one, so that Undo takes it back. */
function replaceText(model: Model, text: string): void {
  const hadMark = model.getValue(undefined, true).startsWith(BYTE_ORDER_MARK);
  knownText.set(model, text);
  followingWorkspace = true;
  try {
    if (hadMark || text.startsWith(BYTE_ORDER_MARK)) model.setValue(text);
    model.pushStackElement();
    model.pushEOL(lineEndOf(text));
    if (model.getValue(undefined, true) !== text) {
      model.pushEditOperations(null, [smallestEdit(model, text.replace(/^\ufeff/, ''))], () => null);
    }
    model.pushStackElement();
  } finally {
    followingWorkspace = false;
  }
}

/** Leaves the lines that are the same at either end alone, and with them the cursor. */
function smallestEdit(model: Model, text: string): Monaco.editor.IIdentifiedSingleEditOperation {
  const before = model.getLinesContent();
  const after = text.split(/\r\n|\r|\n/);
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter - 1 && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter - 1 && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const lastLine = before.length - tail;
  return {
    range: new monaco.Range(head + 1, 1, lastLine, model.getLineMaxColumn(lastLine)),
    text: after.slice(head, after.length - tail).join('\n'),
  };
}

function showText(path: string, text: string): void {
  const language = path === getProject().entry || looksLikeScript(path, text) ? SHELL_LANGUAGE : 'plaintext';
  const existing = modelOf(path);
  if (existing) {
    if (knownText.get(existing) !== text) replaceText(existing, text);
    if (existing.getLanguageId() !== language) monaco.editor.setModelLanguage(existing, language);
    return;
  }
  const model = monaco.editor.createModel(text, language, uriOf(path));
  model.setEOL(lineEndOf(text));
  knownText.set(model, text);
  if (model.uri.scheme === FILE_SCHEME) model.onDidChangeContent(() => saveEdit(model));
}

/** Drops every model, and with them the undo history. */
export function forgetModels(): void {
  documents.clear();
  for (const model of monaco.editor.getModels()) if (knownText.has(model)) model.dispose();
}

export function updateModels(): void {
  const workspace = useWorkspace.getState();
  const texts = new Map<string, string>();
  for (const { path, content } of [...workspace.project.files, ...workspace.documents]) {
    if (typeof content === 'string') texts.set(path, content);
  }
  for (const model of monaco.editor.getModels()) {
    if (model.uri.scheme === FILE_SCHEME && !texts.has(pathOf(model))) model.dispose();
  }
  for (const [path, text] of texts) showText(path, text);
}
