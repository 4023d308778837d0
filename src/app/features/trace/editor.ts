// Makes the editor follow the trace, for as long as the trace is in view and the code is what it was made from.
import { currentStep, goTo, type Player } from '../../../trace/player/player.ts';
import { findUnrunLines } from '../../../trace/player/unrun-lines.ts';
import type { Step } from '../../../trace/types.ts';
import type { EditorContext, Monaco } from '../../services/editor/context.ts';
import { useLayout } from '../../services/layout/layout.ts';
import { useMountLayers } from '../../services/mounts/store.ts';
import { isOutdated } from '../../services/run/subject.ts';
import { setPlayer, TRACE_TAB, type Traced, useTrace } from '../../services/trace/store.ts';
import { findFile, openDocument, showFile, useWorkspace } from '../../services/workspace/store.ts';
import styles from './editor.module.css';

type Decoration = Monaco.editor.IModelDeltaDecoration;

/** `InjectedTextCursorStops.None`: the arrow keys pass over a count as if it were not there. */
const NO_CURSOR_STOPS = 3;

function followed(): (Traced & { player: Player }) | undefined {
  const { traced } = useTrace.getState();
  const player = traced?.players[traced.active];
  const isShown = useLayout.getState().outputTab === TRACE_TAB;
  return traced && player && isShown && !isOutdated(traced.subject, 'shell')
    ? { ...traced, player }
    : undefined;
}

function onLines(first: number, last: number, options: Decoration['options']): Decoration {
  return {
    range: {
      startLineNumber: first,
      startColumn: 1,
      endLineNumber: last,
      endColumn: Number.MAX_SAFE_INTEGER,
    },
    options,
  };
}

/** How often each line ran, and which never did. */
function tallies({ reader }: Player, file: string, source: string): Decoration[] {
  const counts = Array.from(reader.lineCounts(file), ([line, count]) =>
    onLines(line, line, {
      showIfCollapsed: true,
      after: {
        content: `  ${count.toLocaleString('en')}×`,
        inlineClassName: styles.count,
        cursorStops: NO_CURSOR_STOPS,
      },
    }),
  );
  const unrun = Array.from(findUnrunLines(reader.trace, file, source), (line) =>
    onLines(line, line, { inlineClassName: styles.unrun }),
  );
  return [...counts, ...unrun];
}

/** The current step, and more faintly the steps that it is inside. */
function pointers(player: Player, file: string): Decoration[] {
  const { steps } = player.reader.trace;
  const chain: Step[] = [];
  for (let step = currentStep(player); step; step = steps[step.parent ?? -1]) chain.push(step);
  return chain.flatMap(({ file: path, line, endLine = line }, depth) => {
    if (path !== file) return [];
    if (depth > 0) return onLines(line, endLine, { isWholeLine: true, className: styles.caller });
    return onLines(line, endLine, {
      isWholeLine: true,
      className: styles.current,
      firstLineDecorationClassName: styles.pointer,
    });
  });
}

function openFileOf({ file }: Step, { sources }: Traced): void {
  const content = sources.get(file);
  if (useWorkspace.getState().activePath === file) return;
  if (findFile(file)) showFile(file);
  else if (content !== undefined) openDocument({ path: file, content });
}

export function followTrace({ editor, monaco, pathOf }: EditorContext): void {
  const tallied = editor.createDecorationsCollection();
  const pointed = editor.createDecorationsCollection();
  let drawn: { player?: Player; model?: Monaco.editor.ITextModel | null } = {};

  function draw(): void {
    const player = followed()?.player;
    const model = editor.getModel();
    if (player === drawn.player && model === drawn.model) return;
    if (player?.reader !== drawn.player?.reader || model !== drawn.model) {
      tallied.set(player && model ? tallies(player, pathOf(model), model.getValue()) : []);
    }
    pointed.set(player && model ? pointers(player, pathOf(model)) : []);
    drawn = { player, model };
  }

  function showStep(): void {
    const traced = followed();
    const step = traced && currentStep(traced.player);
    if (traced && step) openFileOf(step, traced);
    draw();
    if (step && step.file === useWorkspace.getState().activePath)
      editor.revealLineInCenterIfOutsideViewport(step.line);
  }

  function goToLine(line: number | undefined): void {
    const traced = followed();
    const model = editor.getModel();
    if (!traced || !model || line === undefined) return;
    const { player, active } = traced;
    const next = player.reader.nextOnLine(pathOf(model), line, player.step);
    if (next !== undefined) setPlayer(active, goTo(player, next));
  }

  editor.onMouseUp(({ event, target }) => {
    const isOnNumber = target.type === monaco.editor.MouseTargetType.GUTTER_LINE_NUMBERS;
    if (event.leftButton && (isOnNumber || editor.getSelection()?.isEmpty()))
      goToLine(target.position?.lineNumber);
  });
  editor.addAction({
    id: 'bashlab.trace.line',
    label: "Trace: Go to This Line's Next Turn",
    keybindings: [monaco.KeyCode.F9],
    run: () => goToLine(editor.getPosition()?.lineNumber),
  });
  editor.onDidChangeModel(draw);
  // Decorations must not change from within the editor's own change event.
  for (const store of [useWorkspace, useLayout, useMountLayers]) store.subscribe(() => queueMicrotask(draw));
  useTrace.subscribe(showStep);
  showStep();
}
