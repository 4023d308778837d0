// Authors choose ids freely, so two workshops can share one. Each gets a progress id of its own: the first has the
// workshop's id, and the next `intro.2`, which no workshop can be called.
import * as z from 'zod/mini';
import { InputError } from '../../../../base/errors.ts';
import type { Source } from '../../../../workshop/address.ts';
import { baseUrl } from '../../../services/machine/sandbox.ts';
import { askToChoose } from '../../../services/notices/confirm.tsx';
import { openStore } from '../../../services/storage/store.ts';
import { type Edition, listKeptEditions } from './sources.ts';

/** An author's preview makes an edition at each save. */
const MAX_FINGERPRINTS = 20;
/** A dialog has room for few buttons. */
const MAX_OFFERED = 3;
/** Of a title on a button, which must fit a phone. */
const MAX_TITLE_LENGTH = 24;

const namesake = z.object({
  progressId: z.string(),
  title: z.string(),
  /** The sites and URLs that it has come from. */
  addresses: z.array(z.string()),
  /** Of the editions that this browser has seen. */
  fingerprints: z.array(z.string()),
});

const recordSchema = z.object({ version: z.literal(1), namesakes: z.array(namesake) });

type Namesake = z.output<typeof namesake>;

/** By workshop id. The one opened last comes last. */
const store = openStore('workshop-namesakes');

const namesakesIn = (record: unknown) => recordSchema.safeParse(record).data?.namesakes;

/** A file has none. Several sites can share an origin, and with it the storage. */
function addressesOf(source: Source): string[] {
  if (source.kind === 'file') return [];
  return [source.kind === 'url' ? source.url : String(baseUrl)];
}

/** The first release kept no such list, and gave every workshop of one id the same progress. */
async function readNamesakes(id: string, source: Source): Promise<Namesake[]> {
  const listed = namesakesIn(await store.get(id));
  if (listed) return listed;
  const isOwn = (other: Source) =>
    addressesOf(other).some((address) => addressesOf(source).includes(address));
  const others = (await listKeptEditions(id)).filter((kept) => !isOwn(kept.source));
  const [first] = others;
  if (!first) return [];
  const addresses = others.flatMap((kept) => addressesOf(kept.source));
  return [
    { progressId: id, title: first.title, addresses, fingerprints: others.map((kept) => kept.fingerprint) },
  ];
}

/** With the number that tells it from the first workshop of its id. */
export function numberedTitle(title: string, progressId: string | undefined): string {
  const number = progressId?.split('.')[1];
  return number ? `${title} (${number})` : title;
}

/** Resolves to the namesake of which this is an edition, or to nothing if it is a different workshop. */
async function ask({ workshop }: Edition, namesakes: Namesake[]): Promise<Namesake | undefined> {
  function nameOf({ title, progressId }: Namesake): string {
    const letters = [...title];
    const short =
      letters.length > MAX_TITLE_LENGTH ? `${letters.slice(0, MAX_TITLE_LENGTH - 1).join('')}…` : title;
    return `"${numberedTitle(short, progressId)}"`;
  }
  const offered = namesakes.slice(-MAX_OFFERED);
  const answer = await askToChoose<Namesake | 'different'>({
    title: `Is "${workshop.title}" a new edition?`,
    description: `Its id, ${workshop.id}, is also that of ${new Intl.ListFormat('en').format(offered.map(nameOf))} in this browser. A new edition takes over the progress. A different workshop starts afresh, and both are kept.`,
    choices: [
      ...offered.map((other) => ({
        answer: other,
        label: offered.length > 1 ? `New edition of ${nameOf(other)}` : 'New edition',
      })),
      { answer: 'different', label: 'Different workshop' },
    ],
  });
  if (!answer) throw new InputError(`"${workshop.title}" was not opened.`);
  return answer === 'different' ? undefined : answer;
}

/**
 * The progress id of an edition. It asks the visitor, unless it has seen these files or this title at this address.
 * Pass `progressId` where that is certain, as while an author edits the open workshop.
 */
export async function identify(source: Source, edition: Edition, progressId?: string): Promise<string> {
  const { id, title } = edition.workshop;
  const addresses = addressesOf(source);
  const known = await readNamesakes(id, source);
  const same =
    known.find((other) => other.progressId === progressId) ??
    known.find((other) => other.title === title && other.addresses.some((one) => addresses.includes(one))) ??
    known.find((other) => other.fingerprints.includes(edition.fingerprint)) ??
    (known.length > 0 ? await ask(edition, known) : undefined);

  let chosen = id;
  await store.update(id, (record) => {
    // Another tab may have added one while the question was up.
    const all = namesakesIn(record) ?? known;
    const own = all.find((other) =>
      same ? other.progressId === same.progressId : other.fingerprints.includes(edition.fingerprint),
    );
    chosen = own?.progressId ?? (all.length > 0 ? `${id}.${all.length + 1}` : id);
    const others = all
      .filter((other) => other !== own)
      .map((other) => ({ ...other, addresses: other.addresses.filter((one) => !addresses.includes(one)) }));
    const updated: Namesake = {
      progressId: chosen,
      title,
      addresses: [...new Set([...(own?.addresses ?? []), ...addresses])],
      fingerprints: [...new Set([edition.fingerprint, ...(own?.fingerprints ?? [])])].slice(
        0,
        MAX_FINGERPRINTS,
      ),
    };
    return { version: 1, namesakes: [...others, updated] };
  });
  return chosen;
}

/** For a list, without asking. Gives nothing for a workshop that has yet to be told from its namesakes. */
export async function findProgressId(source: Source, id: string): Promise<string | undefined> {
  if (source.kind === 'file') return source.id;
  const namesakes = namesakesIn(await store.get(id));
  if (!namesakes) return id;
  return namesakes.find(({ addresses }) => addressesOf(source).some((one) => addresses.includes(one)))
    ?.progressId;
}

/** For a progress file, which holds only the workshop's id. */
export async function onlyProgressId(id: string): Promise<string> {
  if ((namesakesIn(await store.get(id))?.length ?? 0) <= 1) return id;
  throw new InputError(`Several workshops here have the id ${id}. Open the right one, then import the file.`);
}
