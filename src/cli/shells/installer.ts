import { readFile } from 'node:fs/promises';
import { isDeb } from '../../debian/deb.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { readCatalog } from '../../sandbox/guest/catalog.ts';
import type { Sandbox } from '../../sandbox/index.ts';
import { createSandbox } from '../../sandbox/node/index.ts';
import { nodePlatform } from '../../sandbox/node/platform.ts';
import { idOfBash } from '../../sandbox/shells.ts';
import { type ArchiveOptions, bashInDeb, downloadBash } from './archive.ts';
import { identifyBash } from './identify.ts';
import { storeBash } from './store.ts';

/** Adds shells, each only after it has run in the guest. The methods resolve to its exact version. */
export class Installer {
  readonly #baseUrl: string | undefined;
  #sandbox: Sandbox | undefined;

  /** `baseUrl` is a site's folder, whose guest is used in place of the package's own. */
  constructor(baseUrl?: string) {
    this.#baseUrl = baseUrl;
  }

  async isBuiltIn(id: string): Promise<boolean> {
    const { manifest } = await readCatalog(nodePlatform(this.#baseUrl).site);
    return manifest.shells.some((shell) => shell.id === id);
  }

  async addFile(path: string): Promise<string> {
    const bytes = await readFile(path).catch((error: unknown) => {
      throw explainFileError(error, path);
    });
    const { program, version } = await this.#examine(bytes, path);
    const id = idOfBash(version);
    if (await this.isBuiltIn(id))
      throw new Error(`${path} is bash ${version}, and ${id} is built in already.`);
    await storeBash(program, version);
    return version;
  }

  async addFromArchive(id: string, options: ArchiveOptions): Promise<string> {
    const name = `The archive's bash ${id}`;
    const { program, version } = await this.#examine(await downloadBash(id, options), name);
    if (idOfBash(version) !== id) throw new Error(`${name} says that it is bash ${version}.`);
    options.signal?.throwIfAborted();
    await storeBash(program, version);
    return version;
  }

  async close(): Promise<void> {
    await this.#sandbox?.close();
  }

  async #examine(bytes: Uint8Array, name: string): Promise<{ program: Uint8Array; version: string }> {
    const program = isDeb(bytes) ? await bashInDeb(bytes, name) : bytes;
    this.#sandbox ??= await createSandbox({ baseUrl: this.#baseUrl });
    return { program, version: await identifyBash(this.#sandbox, program, name) };
  }
}
