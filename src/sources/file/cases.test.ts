import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../../../e2e/support/shared.ts';
import { openFiles } from './testing/open.ts';

describe.each(['cases', 'cases/more'])('the small files in %s', (folder) => {
  const read = (name) => readFileSync(fixturePath(`${folder}/${name}`));
  // The rest say which records are one thing: see matches.test.ts.
  const cases = JSON.parse(read('cases.json').toString()).filter(
    ({ right }) => !right.matches && !right.topPair,
  );

  test.each(cases)('$kind: $files.0', async ({ files, right }) => {
    const open = await openFiles(files.map((name) => ({ name, content: new Blob([read(name)]) })));
    const { entity } = await open.page(right.entity);
    expect(entity.term).toBe(right.entity);
    if (right.triples) expect(open.graph.tripleCount).toBe(right.triples);
    if (right.label) expect(entity.label).toBe(right.label);
    if (right.kindLabel) expect(entity.kind).toBe(right.kindLabel);
    if (right.search) expect((await open.search(right.search))[0].term).toBe(right.entity);
    const rows = await open.rows(right.entity);
    if (right.first) {
      expect(rows[0].entity.term).toBe(right.first);
      if (rows[1] && !rows[1].otherKind) expect(rows[1].score).toBeLessThan(rows[0].score);
    }
    if (!right.mustNotShow) return;
    const { features } = await open.compare(right.entity, rows[0].entity.term);
    const shown = [
      ...rows.flatMap((row) => row.reasons),
      ...Object.values(features).flatMap((side) => side.rows),
    ]
      .map(({ via, node }) => `${via} ${node.label}`)
      .join(' · ');
    expect(shown).not.toContain(right.mustNotShow);
    expect(shown).toContain(right.mustShow ?? ' ');
  });
});
