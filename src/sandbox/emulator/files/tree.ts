import { toBytes } from '../../../base/bytes.ts';
import type { Entry } from '../../entries.ts';
import type { Graft, MachineImage } from '../api.ts';
import type { Extent } from './blobs.ts';
import { type FileIndex, FileType } from './file-index.ts';

const USER_ID = 1000;

export interface TreeNode {
  /** Never reused, since the guest caches by it. */
  inode: number;
  name: string;
  parent?: TreeNode;
  mode: number;
  owner: number;
  size: number;
  device?: number;
  children?: Map<string, TreeNode>;
  /** A file's bytes or a link's target. */
  content?: Uint8Array | Extent;
  /** Where a folder's own index is, until `children` has been filled from it. */
  index?: { extent: Extent; size: number };
}

type Details = Pick<TreeNode, 'mode'> & Partial<Pick<TreeNode, 'size' | 'device' | 'content' | 'index'>>;

const FOLDER: Details = { mode: FileType.directory | 0o755 };

function isFolder(mode: number): boolean {
  return (mode & 0o170000) === FileType.directory;
}

function holding(mode: number, content: Uint8Array): Details {
  return { mode, content, size: content.length };
}

function detailsOf(entry: Entry): Details {
  if (entry.kind === 'directory') return { mode: FileType.directory | (entry.mode ?? 0o755) };
  if (entry.kind === 'symlink') return holding(FileType.symlink | 0o777, toBytes(entry.target));
  return holding(FileType.regular | (entry.mode ?? (entry.executable ? 0o755 : 0o644)), entry.content);
}

export function pathOf(node: TreeNode): string {
  return node.parent ? `${pathOf(node.parent)}/${node.name}` : '';
}

/** The read-only tree that the guest mounts: its root file system in `system/`, and whatever is grafted on. */
export class HostTree {
  readonly root: TreeNode = { ...FOLDER, inode: 1, name: '', owner: 0, size: 4096, children: new Map() };
  readonly modified: number;
  #lastInode = 1;

  constructor(index: FileIndex) {
    this.modified = index.modified;
    this.addIndex(index);
  }

  addIndex(index: FileIndex): void {
    const blobs = index.blobs.map(([name, size]) => ({ name, size }));
    for (const [path, mode, detail, first, offset = 0] of index.entries) {
      const add = (details: Details): void => this.#add(`system/${path}`, details, 0);
      if (typeof detail === 'string') add(holding(mode, toBytes(detail)));
      else if (first === undefined) add({ mode, device: detail });
      else if (isFolder(mode)) add({ mode, index: { extent: { blobs, first, offset }, size: detail ?? 0 } });
      else add({ mode, size: detail, content: { blobs, first, offset } });
    }
  }

  find(path: string): TreeNode | undefined {
    const names = path.split('/').filter(Boolean);
    return names.reduce<TreeNode | undefined>((node, name) => node?.children?.get(name), this.root);
  }

  graft({ path, entries, owner }: Graft): void {
    const id = owner === 'user' ? USER_ID : 0;
    this.#add(path, FOLDER, id);
    for (const entry of entries) this.#add(`${path}/${entry.path}`, detailsOf(entry), id);
  }

  addPrograms(programs: MachineImage['programs']): void {
    for (const { path, file, bytes } of programs) {
      const content = { blobs: [{ name: file, size: bytes }], first: 0, offset: 0 };
      this.#add(`system${path}`, { mode: FileType.regular | 0o755, size: bytes, content }, 0);
    }
  }

  prune(path: string): void {
    // The guest may hold handles on these nodes for a long time, so their content goes now.
    const empty = (node: TreeNode): void => {
      node.content = undefined;
      node.children?.forEach(empty);
      node.children?.clear();
    };
    const node = this.find(path);
    if (!node) return;
    node.parent?.children?.delete(node.name);
    empty(node);
  }

  #add(path: string, details: Details, owner: number): void {
    const names = path.split('/');
    names.reduce((parent, name, depth) => {
      const existing = parent.children?.get(name);
      if (existing) return existing;
      const own = depth === names.length - 1 ? details : FOLDER;
      const node: TreeNode = { inode: ++this.#lastInode, name, parent, owner, size: 0, ...own };
      if (isFolder(own.mode)) Object.assign(node, { children: new Map(), size: 4096 });
      parent.children?.set(name, node);
      return node;
    }, this.root);
  }
}
