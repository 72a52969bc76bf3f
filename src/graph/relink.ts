import { Graph } from './graph.ts';
import { IntList } from './int-list.ts';
import { indexLinks } from './links.ts';

export type AddLink = (subject: number, property: number, object: number) => void;

/** A graph with the same terms, and so the same ids, but with the links that `write` adds. */
export function relink(graph: Graph, write: (add: AddLink) => void): Graph {
  const [subjects, properties, objects] = [0, 1, 2].map(() => new IntList(graph.tripleCount));
  write((subject, property, object) => {
    subjects.push(subject);
    properties.push(property);
    objects.push(object);
  });
  const columns = { subjects: subjects.view(), properties: properties.view(), objects: objects.view() };
  return new Graph({ ...graph.data, ...indexLinks(graph.nodeCount, columns) });
}
