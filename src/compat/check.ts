import { analyze } from './analyze.ts';
import { analyzeWithSources, normalize, type Read } from './follow-sources.ts';
import { type FileReport, type ScriptReport, type Standard, toScriptReport } from './report.ts';
import type { Analysis, SourceContext, SourcedFile, Unread } from './types.ts';
import { isNewer } from './versions.ts';

export interface ScriptText {
  path: string;
  text: string;
  /** It was only found in a folder. If another script sources it, it is judged as that one uses it. */
  mayBeLibrary?: boolean;
}

const FUNCTION_DEFINITION = /^[ \t]*(?:function[ \t]+([\w-]+)|([\w-]+)[ \t]*\(\))/gm;

function toUnread({ path, line, column, endLine, endColumn }: SourcedFile): Unread {
  const message = /(^|\/)std\.sh$/.test(path)
    ? 'What `import` loads is not followed. The modules of `std` work from bash 3.2.'
    : `\`${path}\` is sourced here, and is not among the files.`;
  return { id: 'source', line, column, endLine, endColumn, message };
}

/** Checks scripts with all that they source. A text that it saw in this call or the last is not analysed again. */
export class Checker {
  #analyses = new Map<string, Analysis>();
  #earlier = new Map<string, Analysis>();

  /** One report for each script, in their order. */
  check(scripts: readonly ScriptText[], read: Read, standard: Standard): ScriptReport[] {
    [this.#earlier, this.#analyses] = [this.#analyses, new Map()];
    const system = standard.target === 'macos' ? 'macos' : undefined;
    const checked = scripts.map((script) => ({ script, files: this.#checkFiles(script, read, system) }));

    const sourced = new Set(checked.flatMap(({ files }) => files.sourced.map(({ file }) => file)));
    const isLibrary = ({ path, mayBeLibrary }: ScriptText) => mayBeLibrary && sourced.has(normalize(path));
    const asUsed = new Map<string, FileReport>();
    for (const { script, files } of checked) {
      for (const report of isLibrary(script) ? [] : files.sourced) {
        const other = asUsed.get(report.file);
        if (!other || isWorse(report, other)) asUsed.set(report.file, report);
      }
    }
    return checked.map(({ script, files }) => {
      const used = isLibrary(script) && asUsed.get(normalize(script.path));
      return used
        ? toScriptReport({ ...used, file: script.path }, [], standard)
        : toScriptReport(files.own, files.sourced, standard);
    });
  }

  #analyze(text: string, context: SourceContext | undefined, system: 'macos' | undefined): Analysis {
    const key = JSON.stringify([system, context]) + text;
    const analysis = this.#analyses.get(key) ?? this.#earlier.get(key) ?? analyze(text, context, system);
    this.#analyses.set(key, analysis);
    return analysis;
  }

  #checkFiles({ path, text }: ScriptText, read: Read, system: 'macos' | undefined) {
    // One file may bring its own `tac` or `timeout` for another to call.
    const supplied = new Set<string>();
    const files = analyzeWithSources(path, text, read, (source, context) => {
      if (system)
        for (const [, a, b] of source.matchAll(FUNCTION_DEFINITION)) supplied.add(`macos:${a ?? b}`);
      return this.#analyze(source, context, system);
    });
    const [own, ...sourced] = files.map(({ path: file, analysis, unfound, context }): FileReport => {
      const isRun = context?.versions.length !== 0;
      return {
        file,
        minimumVersion: analysis.minimumVersion,
        findings: isRun ? analysis.findings.filter(({ id }) => !supplied.has(id)) : [],
        unread: [...analysis.unread, ...unfound.map(toUnread)].sort((a, b) => a.line - b.line),
      };
    });
    return { own: own as FileReport, sourced };
  }
}

function isWorse(a: FileReport, b: FileReport): boolean {
  if (a.minimumVersion === b.minimumVersion) return a.findings.length > b.findings.length;
  return isNewer(a.minimumVersion, b.minimumVersion);
}
