// Turns the states of variables that the probe recorded into changes.
import { MAX_ITEMS } from '../limits.ts';
import type { ArrayKind, Change } from '../types.ts';
import { pick, type TraceRecord } from './records.ts';

const FORMS = ['removed', 'declared', 'string', 'some elements', 'all elements'] as const;
const LETTERS = Object.entries({ i: 0x10, l: 0x200, r: 0x2, u: 0x100, x: 0x1 });
const Bit = { indexed: 0x4, associative: 0x40, nameref: 0x800 };

interface Known {
  /** The store that may change it in place. Any other must copy it first. */
  owner: object;
  value: string | null;
  elements: Map<string, string>;
  array?: ArrayKind;
  isNameref: boolean;
  attributes: string;
  isTruncated: boolean;
  /** False while it is as the script found it. */
  isShown: boolean;
}

type Subject = Pick<Change, 'name' | 'scope' | 'scopeId' | 'time'>;

/** The variables of one process. A subshell's store shares each with its parent's until either changes it. */
export class VariableStore {
  readonly #known: Map<string, Known>;
  #owner = {};

  constructor(parent?: VariableStore) {
    this.#known = new Map(parent ? parent.#known : []);
    if (parent) parent.#owner = {};
  }

  /** Whether the script changed a variable of this name in any of these scopes. */
  shows(name: string, scopeIds: readonly number[]): boolean {
    return scopeIds.some((scopeId) => this.#known.get(`${scopeId} ${name}`)?.isShown);
  }

  hide(scopeId: number, name: string): void {
    const known = this.#known.get(`${scopeId} ${name}`);
    if (known) known.isShown = false;
  }

  forget(scopeId: number, names: Iterable<string>): void {
    for (const name of names) this.#known.delete(`${scopeId} ${name}`);
  }

  update(subject: Subject, record: TraceRecord): Change[] {
    const key = `${subject.scopeId} ${subject.name}`;
    const [, bits, formNumber] = record.numbers;
    const form = pick(FORMS, formNumber);
    const old = this.#known.get(key);
    const previous = old?.value == null ? {} : { previous: old.value };
    if (form === 'removed') {
      this.#known.delete(key);
      return old ? [{ ...subject, value: null, ...previous }] : [];
    }

    const isArray = form === 'some elements' || form === 'all elements';
    const array = !isArray ? undefined : bits & Bit.associative ? 'associative' : 'indexed';
    const kept = old?.array === array ? old : undefined;
    const known: Known = {
      owner: this.#owner,
      value: form === 'string' ? (record.strings[1] ?? '') : null,
      elements: kept?.owner === this.#owner ? kept.elements : new Map(kept?.elements),
      array,
      isNameref: !isArray && (bits & Bit.nameref) !== 0,
      attributes: LETTERS.reduce((letters, [letter, bit]) => (bits & bit ? letters + letter : letters), ''),
      isTruncated: isArray ? form === 'some elements' && !!kept?.isTruncated : record.cut.includes(1),
      isShown: true,
    };
    this.#known.set(key, known);
    const common: Omit<Change, 'value'> = { ...subject };
    if (array) common.array = array;
    if (known.isNameref) common.nameref = true;
    if (known.attributes) common.attributes = known.attributes;

    if (!array) {
      const change: Change = { ...common, value: known.value, ...previous };
      if (form === 'declared') change.declared = true;
      if (known.isTruncated) change.truncated = true;
      return [change];
    }
    const { changes, hasDropped } = updateElements(known, common, record, form === 'all elements');
    const isNews = !kept ? changes.length === 0 : kept.attributes !== known.attributes;
    if (isNews || hasDropped || known.isTruncated !== !!kept?.isTruncated) {
      changes.push({ ...common, value: null, declared: true, ...(known.isTruncated && { truncated: true }) });
    }
    known.isShown = changes.length > 0 || !!old?.isShown;
    return changes;
  }
}

function updateElements(known: Known, common: Omit<Change, 'value'>, record: TraceRecord, isWhole: boolean) {
  const { elements } = known;
  const { strings, cut } = record;
  const changes: Change[] = [];
  const written = new Map<string, { value: string | null; isCut: boolean }>();
  for (let at = 1; at + 1 < strings.length; at += 2) {
    const [marked = '', value = ''] = [strings[at], strings[at + 1]];
    written.set(marked.slice(1), { value: marked[0] === '=' ? value : null, isCut: cut.includes(at + 1) });
  }
  let hasDropped = false;
  const set = (index: string, value: string | null, isCut = false): void => {
    const previous = elements.get(index);
    if ((previous ?? null) === value && !(isCut && !isWhole)) return;
    if (previous === undefined && elements.size >= MAX_ITEMS) {
      known.isTruncated = true;
      hasDropped = !isWhole;
      return;
    }
    if (value === null) elements.delete(index);
    else elements.set(index, value);
    const change: Change = { ...common, index, value };
    if (previous !== undefined) change.previous = previous;
    if (isWhole) change.whole = true;
    if (isCut) change.truncated = true;
    changes.push(change);
  };
  // Removals go first, to make room. The probe sends one element more than is kept, to show that there are more.
  const last = written.size > MAX_ITEMS ? [...written.keys()].at(-1) : undefined;
  for (const index of isWhole ? [...elements.keys()] : []) {
    if (!written.has(index) || index === last) set(index, null);
  }
  for (const [index, { value, isCut }] of written) set(index, value, isCut);
  return { changes, hasDropped };
}
