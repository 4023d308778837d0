import type { Monaco } from '../../services/editor/context.ts';
import { type Marker, useMarkers } from '../../services/workspace/markers.ts';
import { pathOf } from './models.ts';
import { monaco } from './monaco.ts';

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  info: monaco.MarkerSeverity.Info,
  hint: monaco.MarkerSeverity.Hint,
};

function toMarkerData(model: Monaco.editor.ITextModel, marker: Marker): Monaco.editor.IMarkerData {
  // Bash reports an unexpected end of file on the line after the last.
  const line = Math.min(marker.line, model.getLineCount());
  const endLine = Math.min(marker.endLine ?? line, model.getLineCount());
  return {
    severity: SEVERITIES[marker.severity],
    message: marker.message,
    source: marker.source,
    code: marker.code,
    startLineNumber: line,
    startColumn: marker.column ?? (model.getLineFirstNonWhitespaceColumn(line) || 1),
    endLineNumber: endLine,
    endColumn: marker.endColumn ?? model.getLineMaxColumn(endLine),
  };
}

function draw(model: Monaco.editor.ITextModel, owner: string): void {
  const path = pathOf(model);
  const markers = (useMarkers.getState()[owner] ?? []).filter((marker) => marker.path === path);
  const data = markers.map((marker) => toMarkerData(model, marker));
  monaco.editor.setModelMarkers(model, owner, data);
}

/** Shows the workspace's markers in every model, from now on. */
export function drawMarkers(): void {
  monaco.editor.onDidCreateModel((model) => {
    for (const owner of Object.keys(useMarkers.getState())) draw(model, owner);
  });
  useMarkers.subscribe((owners, previous) => {
    for (const owner of Object.keys({ ...previous, ...owners })) {
      if (owners[owner] !== previous[owner])
        for (const model of monaco.editor.getModels()) draw(model, owner);
    }
  });
}
