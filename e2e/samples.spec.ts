import { expect, test } from '@playwright/test';
import { SAMPLES } from '../src/samples/samples.ts';
import { comparisonScore, currentKeys, similarRows } from './support/app.ts';
import { openSample } from './support/samples.ts';

for (const sample of SAMPLES) {
  test(`one click on the sample ${sample.name} shows a comparison`, async ({ page }) => {
    await page.goto('./');
    await openSample(page, sample.name);
    expect(currentKeys(page).get('entity')).toBe(sample.fragment.entity);
    expect((await similarRows(page)).length).toBeGreaterThan(1);
    expect(await comparisonScore(page)).toBeGreaterThan(0);
    await expect(page.getByTestId('load-warnings')).toHaveCount(0);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('the film sample opens on a film, followed by its sequel and its director’s other films', async ({
  page,
}) => {
  await page.goto('./');
  await openSample(page, 'films');
  const names = (await similarRows(page)).map(({ iri }) => iri.split('/').at(-1));
  expect(names[0]).toBe('Angels_and_Demons');
  expect(names).toEqual(expect.arrayContaining(['Inferno', 'A_Beautiful_Mind', 'Apollo_13']));
});
