// A suite's `Packages` file, and what it takes to install some of them.
import { PackagesGoneError } from './errors.ts';
import { compareVersions } from './versions.ts';

/** One field of a paragraph in Debian's control format, with the lines that continue it. */
export function fieldOf(stanza: string, name: string): string | undefined {
  return new RegExp(`^${name}:(.*(?:\\n[ \\t].*)*)`, 'mi').exec(stanza)?.[1]?.trim();
}

export interface ListedPackage {
  name: string;
  version: string;
  stanza: string;
}

/** Such as `libc6 (>= 2.38)`. */
interface Relation {
  name: string;
  operator?: string;
  version?: string;
}

/** Every group must be met, each by one of its alternatives. */
function relationsOf({ stanza }: ListedPackage, ...fields: string[]): Relation[][] {
  const groups = fields.flatMap((field) => fieldOf(stanza, field)?.split(',') ?? []);
  return groups.map((group) =>
    group.split('|').map((text) => {
      const [, name = '', operator, version] =
        /([^\s:(]+)(?::\w+)?\s*(?:\(\s*([<=>]+)\s*([^\s)]+))?/.exec(text) ?? [];
      return { name, operator, version };
    }),
  );
}

function allows({ operator, version: bound }: Relation, version: string | undefined): boolean {
  if (!operator || !bound) return true;
  if (!version) return false;
  return operator.includes(['<', '=', '>'][Math.sign(compareVersions(version, bound)) + 1] ?? '');
}

function meets(listed: ListedPackage, relation: Relation): boolean {
  const names = [listed, ...relationsOf(listed, 'Provides').flat()];
  return names.some(({ name, version }) => name === relation.name && allows(relation, version));
}

export class PackageList {
  readonly #suite: string;
  readonly #holds: string;
  readonly #packages = new Map<string, ListedPackage>();

  /** Of several versions of a package, the newest counts. */
  constructor(suite: string, text: string, holds = 'i386 packages') {
    this.#suite = suite;
    this.#holds = holds;
    for (const stanza of text.split(/\n\n+/)) {
      const name = /^Package: *(\S+)/m.exec(stanza)?.[1];
      if (!name) continue;
      const version = /^Version: *(\S+)/m.exec(stanza)?.[1] ?? '';
      const known = this.#packages.get(name);
      if (!known || compareVersions(version, known.version) > 0)
        this.#packages.set(name, { name, version, stanza });
    }
  }

  has(name: string): boolean {
    return this.#packages.has(name);
  }

  get(name: string): ListedPackage {
    const listed = this.#packages.get(name);
    if (!listed) throw new PackagesGoneError(`The list of ${this.#holds} for ${this.#suite} has no ${name}.`);
    return listed;
  }

  /** A real package comes before one that only provides the name. */
  #find(relation: Relation): ListedPackage | undefined {
    const real = this.#packages.get(relation.name);
    if (real && meets(real, relation)) return real;
    return [...this.#packages.values()].find(
      (listed) => listed.stanza.includes(relation.name) && meets(listed, relation),
    );
  }

  /** The named packages and all that they depend on. Those in `installed` count as there already. */
  withDependencies(names: readonly string[], installed: readonly string[]): ListedPackage[] {
    const chosen: ListedPackage[] = [];
    const needs: { by: string; alternatives: Relation[] }[] = [];
    const choose = (listed: ListedPackage): void => {
      chosen.push(listed);
      for (const alternatives of relationsOf(listed, 'Pre-Depends', 'Depends'))
        needs.push({ by: listed.name, alternatives });
      // A choice waits until all that is certain has been taken, which may settle it.
      needs.sort((a, b) => Number(a.alternatives.length > 1) - Number(b.alternatives.length > 1));
    };
    const isMet = (relation: Relation): boolean =>
      installed.includes(relation.name) || chosen.some((listed) => meets(listed, relation));

    for (const name of new Set(names)) choose(this.get(name));
    for (let need = needs.shift(); need; need = needs.shift()) {
      if (need.alternatives.some(isMet)) continue;
      const found = need.alternatives.map((relation) => this.#find(relation)).find(Boolean);
      if (!found) {
        const wanted = need.alternatives.map((relation) => Object.values(relation).join(' ').trim());
        throw new PackagesGoneError(
          `${need.by} needs ${wanted.join(' or ')}, which ${this.#suite} does not have.`,
        );
      }
      choose(found);
    }
    return chosen;
  }
}
