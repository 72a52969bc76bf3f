import type { Role, Roles } from '../facts/roles.ts';
import type { Iri } from '../graph/term.ts';
import { oneOf, wholeNumber, writeKey, type KeyReader } from './settings-url.ts';

/** How one sort of value stands in a URL. Reading it is also its validation. */
export interface Form<T> {
  /** Undefined if the key is absent or its value is bad. */
  read(keys: KeyReader, key: string): T | undefined;
  /** Undefined removes the key. */
  write(params: URLSearchParams, key: string, value: T | undefined): void;
  /** The one spelling of values that mean the same. */
  canonical?(value: T): T;
}

function single<T>(read: Form<T>['read'], spell: (value: T) => string = String): Form<T> {
  return {
    read,
    write: (params, key, value) => writeKey(params, key, value === undefined ? [] : [spell(value)]),
  };
}

export const choice = <T extends string>(...choices: T[]): Form<T> =>
  single((keys, key) => keys.choice(key, choices));

export const flag: Form<boolean> = single(
  (keys, key) => keys.flag(key),
  (value) => (value ? '1' : '0'),
);

export const count: Form<number> = single((keys, key) => keys.whole(key, 0));

export const autoOrUpTo = (max: number): Form<number | 'auto'> =>
  single((keys, key) =>
    keys.parsed(key, `auto or a whole number from 1 to ${max}`, (text) =>
      text === 'auto' ? text : wholeNumber(text, 1, max),
    ),
  );

/** Comma-separated, or `none`. */
export function subsetOf<T extends string>(all: readonly T[]): Form<T[]> {
  const canonical = (names: string[]): T[] => all.filter((name) => names.includes(name));
  const parse = (text: string): T[] | undefined => {
    const names = text === 'none' ? [] : text.split(/[\s,]+/).filter(Boolean);
    return canonical(names).length === new Set(names).size ? canonical(names) : undefined;
  };
  const read: Form<T[]>['read'] = (keys, key) =>
    keys.has(key) && keys.text(key) === undefined
      ? []
      : keys.parsed(key, `a comma-separated list of ${oneOf(all)}`, parse);
  return { ...single(read, (value) => canonical(value).join(',') || 'none'), canonical };
}

/** The key is repeated, since an IRI or a text can hold any separator. */
export const repeated: Form<string[]> = {
  read: (keys, key) => keys.list(key),
  write: (params, key, value) => writeKey(params, key, value ?? []),
  canonical: (value) => value.toSorted(),
};

function parseFactor(text: string, max: number): [Iri, number] | undefined {
  try {
    const pair: unknown = JSON.parse(text);
    const [property, factor]: unknown[] = Array.isArray(pair) && pair.length === 2 ? pair : [];
    const isValid = typeof property === 'string' && property !== '' && typeof factor === 'number';
    return isValid && factor >= 0 && factor <= max ? [property, factor] : undefined;
  } catch {
    return undefined;
  }
}

/** A repeated key, each value JSON for a property and its factor. The last for a property wins, and 1 goes unsaid. */
export function factorsUpTo(max: number): Form<[property: Iri, factor: number][]> {
  const canonical = (pairs: [Iri, number][]): [Iri, number][] =>
    [...new Map(pairs)].filter(([, factor]) => factor !== 1).sort(([x], [y]) => (x < y ? -1 : 1));
  const expected = `JSON such as ["http://schema.org/director", 2], with a number from 0 to ${max}`;
  return {
    read: (keys, key) =>
      canonical(
        keys
          .all(key)
          .map((text) => parseFactor(text, max) ?? keys.refuse(key, text, expected))
          .filter((pair) => pair !== undefined),
      ),
    write: (params, key, value) =>
      writeKey(
        params,
        key,
        canonical(value ?? []).map((pair) => JSON.stringify(pair)),
      ),
    canonical,
  };
}

export const ROLES: readonly Role[] = ['label', 'description', 'image', 'type', 'subclass'];

/** One repeated key for each role. An empty value says "no property has this role", which differs from "detect it". */
export const roles: Form<Partial<Roles>> = {
  read: (keys) =>
    Object.fromEntries(
      ROLES.filter((role) => keys.has(`role.${role}`)).map((role) => [role, keys.list(`role.${role}`)]),
    ),
  write(params, _, value) {
    for (const role of ROLES) {
      const chosen = value?.[role];
      writeKey(params, `role.${role}`, chosen?.length === 0 ? [''] : (chosen ?? []));
    }
  },
  canonical: (value) =>
    Object.fromEntries(ROLES.flatMap((role) => (value[role] ? [[role, value[role]]] : []))),
};
