// Keeps the analyses, the list of problems and the markers in step with the project.
import type { Project } from '../../../project/project.ts';
import { notifyError } from '../../services/notices/store.ts';
import { onProjectEdit, onProjectOpen } from '../../services/workspace/lifetime.ts';
import { setMarkers } from '../../services/workspace/markers.ts';
import { getProject } from '../../services/workspace/store.ts';
import { ask } from './client.ts';
import { followEdit } from './follow-edit.ts';
import { isMarked, problemsOfAnalysis, problemsOfLints, toMarker } from './problems.ts';
import { listScripts, listTexts } from './scripts.ts';
import { useLanguage } from './store.ts';
import type { FileAnalysis } from './worker.ts';

/** Long enough that a quote or an `if` is not marked while it is being typed. */
const TYPING_PAUSE_MS = 300;

let timer: ReturnType<typeof setTimeout> | undefined;
let latestRound = 0;

async function analyzeProject(): Promise<void> {
  const round = ++latestRound;
  const { entry, target } = getProject();
  const scripts = listScripts().map((script) => ({ ...script, mayBeLibrary: script.path !== entry }));
  const texts = new Map(listTexts().map(({ path, text }) => [path, text]));
  let analyses: FileAnalysis[] = [];
  try {
    analyses = await ask((service) => service.check(scripts, texts, target));
  } finally {
    // After a failure there is no answer, as the last one was for other code.
    if (round === latestRound) useLanguage.setState({ analyses });
  }
}

function analyzeAfter(delayMs: number): void {
  latestRound++;
  clearTimeout(timer);
  timer = setTimeout(() => analyzeProject().catch(notifyError), delayMs);
}

function moveLints(): void {
  const { lintReports } = useLanguage.getState();
  if (lintReports.size === 0) return;
  const moved = listScripts().flatMap(({ path, text }) => {
    const report = lintReports.get(path);
    return report ? [[path, followEdit(report, text)] as const] : [];
  });
  useLanguage.setState({ lintReports: new Map(moved) });
}

function publish(): void {
  const { analyses, lintReports } = useLanguage.getState();
  const problems = [
    ...analyses.flatMap((analysis) => problemsOfAnalysis(analysis, getProject())),
    ...[...lintReports].flatMap(([path, report]) => problemsOfLints(path, report)),
  ];
  useLanguage.setState({ problems });
  setMarkers('language', problems.filter(isMarked).map(toMarker));
}

function onEdit(project: Project, before: Project): void {
  if (project.files !== before.files || project.entry !== before.entry) {
    moveLints();
    analyzeAfter(TYPING_PAUSE_MS);
  }
  if (project.target !== before.target) analyzeAfter(0);
  if (project.shell !== before.shell) publish();
}

export function watchProject(): void {
  useLanguage.subscribe((state, previous) => {
    if (state.analyses !== previous.analyses || state.lintReports !== previous.lintReports) publish();
  });
  onProjectOpen(({ signal }) => {
    analyzeAfter(0);
    onProjectEdit(signal, onEdit);
  });
}
