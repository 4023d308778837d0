/** A code block in a document, with the attributes of its `<bash-lab>` as the author wrote them. */
export interface Block {
  code: string;
  attributes: Record<string, string>;
}

/** A block, after the blocks that it builds on, earliest first. */
export type Chain = [...Block[], Block];

/**
 * Follows `builds-on` back through the `earlier` blocks, which are in the order of their document.
 * Its value is the `id` of an earlier block. Empty, it means the block just before, apart from those with `skip`.
 */
export function chainOf(block: Block, earlier: readonly Block[]): Chain {
  const id = block.attributes['builds-on'];
  if (id === undefined) return [block];
  const index = earlier.findLastIndex(({ attributes }) =>
    id === '' ? !('skip' in attributes) : attributes.id === id,
  );
  const base = earlier[index];
  if (!base) throw new Error(`builds-on: there is no earlier block${id && ` with the id "${id}"`}.`);
  return [...chainOf(base, earlier.slice(0, index)), block];
}

export function lastBlock(chain: Chain): Block {
  return chain[chain.length - 1] as Block;
}
