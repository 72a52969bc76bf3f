import type { Graph } from '../graph/graph.ts';
import { parseLiteral, type Iri } from '../graph/term.ts';
import { plainName } from './bookkeeping.ts';
import { sampleProperties } from './property-samples.ts';
import { dateOf, DAY } from './values/dates.ts';

const called = (verbs: string): RegExp =>
  new RegExp(
    `^(has|was)?(record|entry|metadata)?(date|time)?(of)?(last|first)?(${verbs})(at|on|am)?(date|time|datetime|timestamp|datum)?$`,
  );

/** Only a record is edited or imported. */
const OF_A_RECORD = called(
  'edit|edited|modified|modification|changed|update|updated|revised|touched|imported|import|harvested|indexed|inserted|ingested|retrieved|synced|saved|catalogu?ed|geändert|geaendert|bearbeitet|erfasst|gewijzigd|modifié',
);
/** A painting is created too. */
const OF_EITHER = called('created|creation|create|added|entered|erstellt|angelegt|aangemaakt|créé');
/** No database holds records from before this. */
const FIRST_RECORDS = Date.UTC(1970, 0);
const MOST = 0.8;

/**
 * The properties that say when a record was created or edited. "Created" is one only if its dates are recent, and
 * either have a time of day or stand beside a date of change.
 */
export function findRecordStamps(graph: Graph): Iri[] {
  const named = (name: RegExp): number[] =>
    [...graph.propertyCounts().keys()].filter((property) => name.test(plainName(graph.term(property))));
  const [sure, doubtful] = [named(OF_A_RECORD), named(OF_EITHER)];
  if (sure.length + doubtful.length === 0) return [];
  const samples = sampleProperties(graph);
  const holds = (property: number, test: (length: number, subject: number) => boolean): boolean => {
    const fitting = samples.get(property)!.filter(({ subject, value }) => {
      const date = graph.isLiteral(value) ? dateOf(parseLiteral(graph.term(value)).text, 'day') : undefined;
      return date && date.start >= FIRST_RECORDS && test(date.end - date.start, subject);
    });
    return fitting.length >= MOST * samples.get(property)!.length;
  };
  const changes = sure.filter((property) => holds(property, (length) => length <= DAY));
  const creations = doubtful.filter((property) =>
    holds(
      property,
      (length, subject) => length < DAY || (length === DAY && graph.hasAny(graph.out, subject, changes)),
    ),
  );
  return [...changes, ...creations].map((property) => graph.term(property));
}
