import type { Work } from '../graph/work.ts';
import { dropDerived, withDerived } from './derived-store.ts';
import { listSaved } from './saved-datasets.ts';
import { seal, unseal, type Sealed } from './sealing.ts';

/** The cache is written only while the site stays within this share of its quota. The rest is for the user's own data. */
const MOST_OF_QUOTA = 0.5;
/** Storage that has not answered by then must not hold up the opening. */
const MOST_WAIT_MS = 2000;

async function hasRoom(bytes: number): Promise<boolean> {
  const { usage = 0, quota = Infinity } = (await navigator.storage?.estimate()) ?? {};
  return usage + bytes <= MOST_OF_QUOTA * quota;
}

/** What one version of the code has derived from one saved dataset. Nothing in it can fail. */
export class StoredCache {
  readonly names = new Set<string>();

  constructor(
    private readonly dataset: string,
    private readonly version: string,
  ) {}

  /** Learns what an earlier visit has left. Without this, it starts empty and replaces that. */
  async look(): Promise<void> {
    const keys = await Promise.race([
      withDerived((database) => database.getAllKeys('derived')).catch(() => undefined),
      new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), MOST_WAIT_MS)),
    ]);
    for (const [dataset, version, name] of keys ?? [])
      if (dataset === this.dataset && version === this.version) this.names.add(name);
  }

  async read<T>(name: string): Promise<T | undefined> {
    if (!this.names.has(name)) return undefined;
    try {
      const sealed = await withDerived((database) =>
        database.get('derived', [this.dataset, this.version, name]),
      );
      return (await unseal(sealed!)) as T;
    } catch {
      this.names.delete(name);
      await dropDerived(([dataset, , other]) => dataset === this.dataset && other === name);
      return undefined;
    }
  }

  *write(name: string, value: unknown): Work<void> {
    const sealed = yield* seal(value);
    // Also if it is refused, or it would be sealed again and again.
    this.names.add(name);
    yield this.put(name, sealed).catch(() => {});
  }

  private async put(name: string, sealed: Sealed): Promise<void> {
    const saved = new Set((await listSaved()).map(({ id }) => id));
    await dropDerived(([id, version, other]) =>
      id === this.dataset ? version !== this.version || !this.names.has(other) : !saved.has(id),
    );
    if (!saved.has(this.dataset)) return;
    if (!(await hasRoom(sealed.content.size))) await dropDerived(([id]) => id !== this.dataset);
    if (await hasRoom(sealed.content.size))
      await withDerived((database) => database.put('derived', sealed, [this.dataset, this.version, name]));
  }
}
