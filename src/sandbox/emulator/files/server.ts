import { concatBytes, toText } from '../../../base/bytes.ts';
import { Errno } from '../../protocol.ts';
import type { BlobStore } from './blobs.ts';
import { FileType } from './file-index.ts';
import { type HostTree, pathOf, type TreeNode } from './tree.ts';
import { frame, integer, string, WireReader } from './wire.ts';

/** The reply to each has the next number. */
const Request = {
  statfs: 8,
  open: 12,
  readlink: 22,
  getattr: 24,
  readdir: 40,
  version: 100,
  attach: 104,
  flush: 108,
  walk: 110,
  read: 116,
  clunk: 120,
};
const ERROR_REPLY = 7;
const BASIC_ATTRIBUTES = 0x7ff;
const BLOCK_BYTES = 4096;

type Fields = Uint8Array[];
/** The fields of a reply, or an errno. */
type Answer = Fields | number;
/** `'again'`: a folder's index has arrived, and the request can now be answered. */
type LateAnswer = Promise<Answer | 'again'>;

function identify(node: TreeNode): Uint8Array {
  const isLink = (node.mode & 0o170000) === FileType.symlink;
  return concatBytes([
    integer(1, node.children ? 0x80 : isLink ? 0x02 : 0),
    integer(4, 0),
    integer(8, node.inode),
  ]);
}

function counted(bytes: Uint8Array): Fields {
  return [integer(4, bytes.length), bytes];
}

/** Serves a `HostTree` by 9P2000.L, read-only. */
export class FileServer {
  readonly #tree: HostTree;
  readonly #blobs: BlobStore;
  readonly #onFailure: (path: string, error: unknown) => void;
  readonly #handles = new Map<number, TreeNode>();
  /** Reads that wait for a download, by tag. */
  readonly #waiting = new Map<number, (answer: Answer) => void>();

  constructor(tree: HostTree, blobs: BlobStore, onFailure: (path: string, error: unknown) => void) {
    this.#tree = tree;
    this.#blobs = blobs;
    this.#onFailure = onFailure;
  }

  saveHandles(): [number, string][] {
    return Array.from(this.#handles, ([handle, node]) => [handle, pathOf(node)]);
  }

  restoreHandles(handles: readonly [number, string][]): void {
    for (const [handle, path] of handles) {
      const node = this.#tree.find(path);
      if (node) this.#handles.set(handle, node);
    }
  }

  handle(bytes: Uint8Array, reply: (response: Uint8Array) => void): void {
    const request = new WireReader(bytes.subarray(4));
    const type = request.integer(1);
    const tag = request.integer(2);
    const send = (answer: Answer): void => {
      this.#waiting.delete(tag);
      reply(
        typeof answer === 'number'
          ? frame(ERROR_REPLY, tag, [integer(4, answer)])
          : frame(type + 1, tag, answer),
      );
    };
    const answer = this.#answer(type, request);
    if (answer instanceof Promise) {
      this.#waiting.set(tag, send);
      const copy = bytes.slice();
      void answer.then((late) => {
        if (this.#waiting.get(tag) !== send) return;
        if (late === 'again') this.handle(copy, reply);
        else send(late);
      });
    } else {
      send(answer);
    }
  }

  #answer(type: number, request: WireReader): Answer | LateAnswer {
    if (type === Request.version) return [integer(4, request.integer(4)), string('9P2000.L')];
    if (type === Request.flush) {
      // The reader was killed, and must not have to wait for its download.
      this.#waiting.get(request.integer(2))?.(Errno.interrupted);
      return [];
    }
    const handle = request.integer(4);
    if (type === Request.attach) this.#handles.set(handle, this.#tree.root);
    const node = this.#handles.get(handle);
    if (!node) return Errno.badFile;

    switch (type) {
      case Request.attach:
        return [identify(node)];
      case Request.walk:
        return this.#walk(node, request);
      case Request.open:
        return [identify(node), integer(4, 0)];
      case Request.getattr:
        return this.#describe(node);
      case Request.readlink:
        return node.content instanceof Uint8Array ? [string(node.content)] : Errno.noEntry;
      case Request.readdir:
        return this.#fetchIndex(node) ?? this.#list(node, request.integer(8), request.integer(4));
      case Request.read:
        return this.#read(node, request.integer(8), request.integer(4));
      case Request.statfs:
        // Type and block size; no counts and no id; the longest name.
        return [integer(4, 0x01021997), integer(4, BLOCK_BYTES), integer(48, 0), integer(4, 255)];
      case Request.clunk:
        this.#handles.delete(handle);
        return [];
      default:
        return Errno.unsupported;
    }
  }

  /** Nothing, if the folder's contents are known. */
  #fetchIndex(folder: TreeNode): LateAnswer | undefined {
    if (!folder.index) return undefined;
    return this.#blobs.read(folder.index.extent, 0, folder.index.size).then(
      (bytes) => {
        if (folder.index) this.#tree.addIndex(JSON.parse(toText(bytes)));
        folder.index = undefined;
        return 'again';
      },
      (error: unknown) => this.#fail(folder, error),
    );
  }

  #fail(node: TreeNode, error: unknown): Answer {
    this.#onFailure(pathOf(node).replace(/^\/system/, ''), error);
    return Errno.io;
  }

  #walk(from: TreeNode, request: WireReader): Answer | LateAnswer {
    const handle = request.integer(4);
    const steps: TreeNode[] = [];
    for (let left = request.integer(2); left > 0; left--) {
      const folder = steps.at(-1) ?? from;
      const fetching = this.#fetchIndex(folder);
      if (fetching) return fetching;
      const next = folder.children?.get(request.string());
      if (!next) return Errno.noEntry;
      steps.push(next);
    }
    this.#handles.set(handle, steps.at(-1) ?? from);
    return [integer(2, steps.length), ...steps.map(identify)];
  }

  #describe(node: TreeNode): Fields {
    const time = [this.#tree.modified, 0];
    const sizes = [1, node.device ?? 0, node.size, BLOCK_BYTES, Math.ceil(node.size / 512)];
    return [
      integer(8, BASIC_ATTRIBUTES),
      identify(node),
      ...[node.mode, node.owner, node.owner].map((value) => integer(4, value)),
      // Links, device and sizes; then the times of access, modification, change and birth; then two unused.
      ...[...sizes, ...time, ...time, ...time, ...time, 0, 0].map((value) => integer(8, value)),
    ];
  }

  #list(folder: TreeNode, start: number, limit: number): Fields {
    const members: [string, TreeNode][] = [
      ['.', folder],
      ['..', folder.parent ?? folder],
      ...(folder.children ?? []),
    ];
    const records: Uint8Array[] = [];
    let room = limit;
    for (const [name, node] of members.slice(start)) {
      const next = start + records.length + 1;
      const record = concatBytes([
        identify(node),
        integer(8, next),
        integer(1, node.mode >> 12),
        string(name),
      ]);
      room -= record.length;
      if (room < 0) break;
      records.push(record);
    }
    return counted(concatBytes(records));
  }

  #read(node: TreeNode, start: number, limit: number): Answer | Promise<Answer> {
    const { content } = node;
    const length = Math.min(limit, node.size - start);
    if (!content || length <= 0) return [integer(4, 0)];
    if (content instanceof Uint8Array) return counted(content.subarray(start, start + length));
    return this.#blobs
      .read(content, start, length)
      .then(counted, (error: unknown) => this.#fail(node, error));
  }
}
