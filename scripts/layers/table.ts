/** Each folder of a row, with the folders of the same row that it may import. */
export type Row = Record<string, string[]>;

export interface Layers {
  /** By the folder that they divide. A folder may import from the rows before its own. */
  rows: Record<string, Row[]>;
  /** Folders whose subfolders may not import each other. */
  independent: string[];
}

export const LAYERS: Layers = {
  rows: {
    src: [
      { base: [] },
      { debian: [], files: [], remote: ['files'] },
      { sandbox: [] },
      { project: [] },
      {
        blocks: [],
        compare: ['compat'],
        compat: [],
        exec: ['compare'],
        offline: ['site'],
        site: [],
        'std-tools': [],
        trace: ['compare'],
        workshop: ['compare'],
        xterm: [],
      },
      { app: [] },
      { api: [], cli: [], embed: [], plugins: [] },
    ],
    'src/app': [{ ui: [] }, { services: [] }, { features: [] }, { frame: [] }],
  },
  independent: ['src/app/features'],
};
