import { expect, test, type Page } from '@playwright/test';
import { PRESETS } from '../../src/measure/settings.ts';
import { comparisonScore, fragmentOf, settled, similarList } from '../support/app.ts';
import { needs, sharedPath } from '../support/shared.ts';
import { startVirtuoso, type Virtuoso } from '../support/virtuoso.ts';
import { truthOf, type ListedRow, type Truth } from './truth.ts';

const ENTITIES = Number(process.env.AKIN_ENTITIES ?? 26);
const MOST_REQUESTS = 40;
const FIRST_REQUESTS = 5;

interface Visit {
  rows: ListedRow[];
  exact: boolean;
  requests: number;
  /** Rows showed while every request after the fifth was still held back. */
  early: boolean;
}

/** Opens an entity in a fresh page, so that nothing is cached, and counts every request of every panel. */
async function open(page: Page, endpoint: string, keys: Record<string, string | number>): Promise<Visit> {
  await page.goto('about:blank');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  let requests = 0;
  let shown: Promise<boolean> | undefined;
  await page.route(`${endpoint}*`, async (route) => {
    if (++requests > FIRST_REQUESTS) {
      shown ??= similarList(page)
        .locator('[data-iri]')
        .first()
        .waitFor({ timeout: 15_000 })
        .then(
          () => true,
          () => false,
        );
      await shown;
    }
    await route.continue().catch(() => {});
  });
  await page.goto(`./#${fragmentOf({ endpoint, preset: 'paper', ...keys })}`);
  await settled(page);
  const rows = await similarList(page)
    .locator('[data-iri]')
    .evaluateAll((found) =>
      found.map((row) => ({
        iri: row.getAttribute('data-iri')!,
        score: Number(row.getAttribute('data-score')),
        marked: row.textContent.includes('≈'),
      })),
    );
  if (rows.length > 0) expect(await comparisonScore(page)).toBe(rows[0].score);
  await expect(page.getByTestId('entity')).toHaveAttribute('aria-busy', 'false');
  const exact = (await similarList(page).getAttribute('data-exact')) === 'true';
  return { rows, exact, requests, early: rows.length === 0 || (await (shown ?? true)) };
}

for (const name of ['dbpedia-films', 'wikidata']) {
  test.describe(name, () => {
    const file = `data/${name}.nt.gz`;
    test.skip(...needs(file));
    const graph = `urn:akin:${name}`;
    let virtuoso: Virtuoso;
    let truth: Truth;
    test.beforeAll(async () => {
      const path = sharedPath(file);
      virtuoso = await startVirtuoso();
      [truth] = await Promise.all([truthOf(path), virtuoso.load(path, graph)]);
    });
    test.afterAll(() => virtuoso?.stop());

    for (const k of [1, 2]) {
      test(`${ENTITIES} random entities at k=${k} get file mode's scores and 95% of its top 10`, async ({
        page,
      }) => {
        let [recall, most, proven] = [0, 0, 0];
        for (const entity of truth.draw(ENTITIES, 2)) {
          const { rows, exact, requests, early } = await open(page, virtuoso.url, { graph, entity, k });
          const verdict = await truth.judge(entity, { ...PRESETS.paper, k }, rows);
          expect(verdict.wrong, entity).toEqual([]);
          if (exact) expect(verdict.identical, entity).toBe(true);
          expect.soft(requests, entity).toBeLessThanOrEqual(MOST_REQUESTS);
          expect.soft(early, entity).toBe(true);
          recall += verdict.recall / ENTITIES;
          most = Math.max(most, requests);
          proven += Number(exact);
        }
        console.log(
          `${name}, k=${k}: recall ${recall.toFixed(3)}, at most ${most} requests, ${proven} proven`,
        );
        expect(recall).toBeGreaterThanOrEqual(0.95);
      });
    }
  });
}
