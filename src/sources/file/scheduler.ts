import pLimit from 'p-limit';
import type { Engine } from '../../ranking/engine.ts';
import type { Ranker } from '../../ranking/walk/ranker.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import type { Measure } from '../../measure/walk/measure.ts';
import { PROFILE_RADIUS, type ResolvedSettings } from '../../measure/settings.ts';
import type { Work } from '../../graph/work.ts';
import type { Lens } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import { drive } from './drive.ts';
import type { Lenses } from '../../answers/lenses.ts';

const IDLE_AFTER_MS = 50;
/** Beyond this, W is learnt only as lists need it, so that a wide radius on a huge graph does not drain a battery. */
const MOST_WARMING_MS = 30_000;

/** Decides when the engine runs: one ranking at a time, and warming up while nothing is asked. */
export class Scheduler {
  private readonly engine: Engine;
  private readonly lenses: Lenses;
  private readonly queue = pLimit(1);
  private warming = new AbortController();
  /** How many works that nobody waits for are under way, or about to begin. Two must not run at once. */
  private inBackground = 0;
  /** When the last question was answered. */
  private answered = 0;
  private readonly warmed = new WeakSet<Ranker>();

  constructor(engine: Engine, lenses: Lenses) {
    this.engine = engine;
    this.lenses = lenses;
  }

  run<T>(work: Work<T>, call: Call, message: string): Promise<T> {
    this.warming.abort();
    return this.queue(() => drive(work, call, message)).finally(() => (this.answered = performance.now()));
  }

  /** The lens's settings in full, with the reason for a radius that was left to us. */
  async resolve(
    lens: Pick<Lens, 'settings'>,
    call: Call,
  ): Promise<{ resolved: ResolvedSettings; radiusReason?: string }> {
    const settings = this.lenses.settings(lens);
    if (settings.measure === 'profile') return { resolved: { ...settings, k: PROFILE_RADIUS } };
    if (lens.settings.k !== 'auto') return { resolved: { ...settings, k: lens.settings.k } };
    const { k, reason } =
      this.engine.knownRadius(settings) ??
      (await this.run(this.engine.radius(settings), call, 'Choosing a radius'));
    return { resolved: { ...settings, k }, radiusReason: reason };
  }

  /** The measure, ready for the nodes. If there is nothing to prepare, it does not wait for a running ranking. */
  async prepare(settings: ResolvedSettings, nodes: number[], call: Call): Promise<Measure | Profiles> {
    call.signal.throwIfAborted();
    const work = this.engine.measure(settings, nodes);
    const step = work.next();
    return step.done ? step.value : this.run(work, call, 'Reading the facts');
  }

  /** Gets ready for the lists of such entities. Warming resumes where it was, so a question may break it off at any time. */
  warmWhenIdle(settings: ResolvedSettings, entities: number[]): void {
    this.warming.abort();
    const idle = (this.warming = new AbortController()).signal;
    const warm = (work: Work<void>): Promise<void> =>
      this.background(work, AbortSignal.any([idle, AbortSignal.timeout(MOST_WARMING_MS)])).catch(() => {});
    this.inBackground++;
    setTimeout(() => {
      this.inBackground--;
      if (idle.aborted || this.queue.activeCount > 0) return;
      if (settings.measure === 'profile')
        return void warm(this.engine.profileRanker(settings).warm(entities));
      const ranker = this.engine.ranker(settings);
      if (!this.warmed.has(ranker))
        void warm(ranker.warm()).then(() => idle.aborted || this.warmed.add(ranker));
    }, IDLE_AFTER_MS);
  }

  /**
   * Runs work after all other, warming too, and once nothing has been asked for `quietMs`. Any question breaks it off, and
   * it is then begun again.
   */
  async runWhenIdle<T>(begin: () => Work<T>, { signal }: Call, quietMs: number = 0): Promise<T> {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, 2 * IDLE_AFTER_MS));
      signal.throwIfAborted();
      if (this.queue.activeCount + this.inBackground > 0 || performance.now() - this.answered < quietMs)
        continue;
      const idle = (this.warming = new AbortController()).signal;
      try {
        return await this.background(begin(), AbortSignal.any([idle, signal]));
      } catch (error) {
        if (!idle.aborted) throw error;
      }
    }
  }

  private background<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
    this.inBackground++;
    return drive(work, { signal }, '').finally(() => this.inBackground--);
  }
}
