import { portableFacts } from '../../facts/read-facts.ts';
import type { Work } from '../../graph/work.ts';
import type { PortableProfiles } from '../../measure/profile/portable.ts';
import type { Kind, Profiles } from '../../measure/profile/profiles.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';
import type { DerivedCache, Elsewhere } from './elsewhere.ts';

/** Small kinds go together until their members have this many links, since each batch has a cost of its own. */
const BATCH_LINKS = 20_000;
const NAME = 'profiles ';

interface Batch {
  kinds: Kind[];
  /** How many links their members have, which stands for the work. */
  links: number;
}

const linksOf = (batches: Batch[]): number => batches.reduce((sum, { links }) => sum + links, 0);

/** The largest first, so that the cores finish at about the same time. */
function inBatches({ facts: { graph } }: Profiles, kinds: Kind[]): Batch[] {
  const sized = kinds.map((kind) => ({
    kind,
    links: kind.members.reduce((sum, node) => sum + graph.linkCount(node), 0),
  }));
  const batches: Batch[] = [];
  for (const { kind, links } of sized.sort((x, y) => y.links - x.links)) {
    if (!batches.length || batches.at(-1)!.links >= BATCH_LINKS) batches.push({ kinds: [], links: 0 });
    batches.at(-1)!.kinds.push(kind);
    batches.at(-1)!.links += links;
  }
  return batches;
}

const kindsNamed = (name: string): number[] =>
  name.startsWith(NAME) ? name.slice(NAME.length).split(',').map(Number) : [];

/** Writes the profiles that the cache lacks. */
export function* cacheProfiles(profiles: Profiles, cache: DerivedCache): Work<void> {
  const cached = new Set([...cache.names].flatMap(kindsNamed));
  const fresh = [...profiles.kinds.values()].filter((kind) => kind.profiles && !cached.has(kind.id));
  for (const { kinds } of inBatches(profiles, fresh))
    yield* cache.write(NAME + kinds.map(({ id }) => id).join(), yield* profiles.toPortable(kinds));
}

/** Reads profiles from the cache, and shares the making of the rest among the cores. */
export class ProfileSupply {
  /** The kinds that are being read or made elsewhere. */
  private readonly coming = new WeakMap<Kind, Promise<void>>();

  /** Batches are dealt out only while this work runs, so dropping it stops the other cores too. */
  *supply(
    settings: ResolvedSettings,
    profiles: Profiles,
    wanted: Kind[],
    { cache, derivers }: Elsewhere,
  ): Work<void> {
    const isWanted = new Set(wanted);
    const isOpen = (kind: Kind): boolean => !kind.profiles && !this.coming.has(kind);
    for (const name of [...(cache?.names ?? [])]) {
      const kinds = kindsNamed(name).map((id) => profiles.kinds.get(id)!);
      if (kinds.some((kind) => isOpen(kind) && isWanted.has(kind)))
        this.expect(profiles, kinds, cache!.read(name));
    }
    // This thread takes the first, and so goes on with what it has begun.
    const isBegun = ({ kinds }: Batch): number => Number(kinds.some((kind) => profiles.isBegun(kind)));
    const queue = inBatches(profiles, wanted.filter(isOpen)).sort((x, y) => isBegun(y) - isBegun(x));
    const deal = (): void => {
      const deriver = queue.length > 0 ? derivers?.take(linksOf(queue)) : undefined;
      if (!deriver) return;
      const { kinds } = queue.shift()!;
      const ids = kinds.map(({ id }) => id);
      this.expect(
        profiles,
        kinds,
        deriver.profiles(portableFacts(profiles.facts, settings.sameAs), settings, ids),
      );
    };
    const total = linksOf(queue);
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      for (const fraction of profiles.make(batch.kinds)) {
        deal();
        yield 1 - (linksOf(queue) + (1 - Number(fraction)) * batch.links) / total;
      }
    }
    for (const kind of wanted) while (this.coming.has(kind)) yield this.coming.get(kind)!;
  }

  private expect(profiles: Profiles, kinds: Kind[], portable: Promise<PortableProfiles | undefined>): void {
    const arrived = portable
      .then((made) => made && profiles.adopt(made))
      .finally(() => kinds.forEach((kind) => this.coming.delete(kind)));
    for (const kind of kinds) this.coming.set(kind, arrived);
  }
}
