import { looksLikeScript } from '../../../files/sniff.ts';
import type { Project } from '../../../project/project.ts';
import { getProject, useWorkspace } from '../../services/workspace/store.ts';

export interface ScriptText {
  path: string;
  text: string;
}

/** The project's text files, as the editor shows them: without a byte-order mark. */
export function listTexts({ files }: Project = getProject()): ScriptText[] {
  return files.flatMap(({ path, content }) =>
    typeof content === 'string' ? { path, text: content.replace(/^\ufeff/, '') } : [],
  );
}

export function listScripts(project: Project = getProject()): ScriptText[] {
  return listTexts(project).filter(({ path, text }) => path === project.entry || looksLikeScript(path, text));
}

export function activeScript(): ScriptText {
  const { activePath } = useWorkspace.getState();
  const script = listScripts().find(({ path }) => path === activePath);
  if (!script) throw new Error(`${activePath} is not one of the project's shell scripts.`);
  return script;
}
