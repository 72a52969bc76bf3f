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
