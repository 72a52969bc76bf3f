// The measure written straight from its definition, on strings, sharing no code with the engine.
import type { Triple } from '../../graph/term.ts';
import type { ResolvedSettings } from '../settings.ts';

const SAME_AS = 'http://www.w3.org/2002/07/owl#sameAs';
const isLiteral = (term: string) => term.startsWith('"');
const distinct = (triples: Triple[]) => [
  ...new Map(triples.map((triple) => [triple.join('\n'), triple])).values(),
];

export function reference(input: Triple[], settings: ResolvedSettings) {
  const { k, steps, roles } = settings;
  const given = distinct(input);
  const terms = [...new Set(given.flat())].sort();
  const joins = ([, p, o]: Triple) => settings.sameAs === 'join' && p === SAME_AS && !isLiteral(o);

  const facts = (term: string) =>
    term.startsWith('_:') ? -1 : given.filter(([s, p]) => s === term && p !== SAME_AS).length;
  const standIn = (term: string) => {
    const group = new Set([term]);
    for (const member of group) {
      for (const [s, , o] of given.filter(joins)) if (s === member || o === member) group.add(s).add(o);
    }
    return [...group].sort().sort((x, y) => facts(y) - facts(x))[0];
  };
  const triples = distinct(
    given.filter((triple) => !joins(triple)).map(([s, p, o]) => [standIn(s), p, standIn(o)]),
  );

  const unlabelled = (term: string) =>
    term.startsWith('_:') && !triples.some(([s, p]) => s === term && roles.label.includes(p));
  const stepsOf = (p: string) =>
    roles.type.includes(p)
      ? (['classes', 'instances'] as const)
      : roles.subclass.includes(p)
        ? (['superclasses', 'subclasses'] as const)
        : (['out', 'in'] as const);
  const counted = triples.filter(([, p]) => !settings.ignore.includes(p));
  const isHub = (term: string) =>
    settings.hubLimit > 0 &&
    counted.filter(([, p, o]) => o === term && stepsOf(p)[0] === 'out').length > settings.hubLimit;

  const rarity = new Map<string, number>();
  function neighbourhood(root: string) {
    const distances = new Map<string, number>();
    const depths = new Map([[root, 0]]);
    const note = (feature: string, distance: number, uses: number) => {
      distances.set(feature, Math.min(distance, distances.get(feature) ?? k));
      rarity.set(feature, settings.rarity ? Math.log(1 + triples.length / uses) : 1);
    };
    const take = (from: string, step: (typeof steps)[number], p: string, to: string) => {
      const depth = depths.get(from);
      if (depth === undefined || depth >= k || isLiteral(from) || to === root || !steps.includes(step))
        return;
      if (step === 'in' && from !== root && isHub(from)) return;
      const passed = settings.blanks === 'pass' && unlabelled(to);
      depths.set(to, Math.min(passed ? depth : depth + 1, depths.get(to) ?? k));
      if (passed) return;
      const ordinary = step === 'out' || step === 'in';
      if (!ordinary || settings.match !== 'pairs')
        note(to, depth + 1, triples.filter(([s, , o]) => s === to || o === to).length);
      if (ordinary && settings.match !== 'values') {
        note(
          `${step} ${p} ${to}`,
          depth + 1,
          triples.filter((triple) => triple[1] === p && triple[step === 'out' ? 2 : 0] === to).length,
        );
      }
    };
    for (let before = ''; before !== (before = JSON.stringify([...depths]));) {
      for (const [s, p, o] of counted) {
        take(s, stepsOf(p)[0], p, o);
        take(o, stepsOf(p)[1], p, s);
      }
    }
    return distances;
  }

  const entities = terms.filter((term) => !isLiteral(term) && standIn(term) === term && !unlabelled(term));
  const neighbourhoods = new Map(entities.map((entity) => [entity, neighbourhood(entity)]));

  function score(a: string, b: string) {
    if (a === b) return 1;
    const [ofA, ofB] = [neighbourhoods.get(a)!, neighbourhoods.get(b)!];
    let [shared, all] = [0, 0];
    for (const feature of new Set([...ofA.keys(), ...ofB.keys()])) {
      const w = (of: Map<string, number>) => k + 1 - (of.get(feature) ?? k + 1);
      const weight = rarity.get(feature)! * (settings.weight === 'flat' ? 1 : (w(ofA) + w(ofB)) / 2);
      all += weight;
      if (ofA.has(feature) && ofB.has(feature)) shared += weight;
    }
    return all === 0 ? 0 : shared / all;
  }

  const classesOf = (term: string) =>
    triples.filter(([s, p]) => s === term && roles.type.includes(p)).map(([, , o]) => o);
  const isOtherKind = (a: string, b: string) => {
    const [ofA, ofB] = [classesOf(a), classesOf(b)];
    return (
      settings.candidates === 'kind' && ofA.length + ofB.length > 0 && !ofA.some((kind) => ofB.includes(kind))
    );
  };

  function top(a: string, limit: number) {
    return entities
      .map((entity) => ({ entity, score: score(a, entity), otherKind: isOtherKind(a, entity) }))
      .filter((row) => row.entity !== a && row.score > 0)
      .sort(
        (x, y) =>
          Number(x.otherKind) - Number(y.otherKind) ||
          (Math.abs(x.score - y.score) < 1e-13 ? 0 : y.score - x.score),
      )
      .slice(0, limit);
  }

  return { entities, score, top };
}
