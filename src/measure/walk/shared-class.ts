import { LRUCache } from 'lru-cache';
import type { Graph } from '../../graph/graph.ts';
import { follow } from '../../graph/links.ts';
import { UNIVERSAL_CLASSES } from '../../graph/namespaces.ts';
import type { Iri } from '../../graph/term.ts';

const KEPT_MASKS = 16;

/** Two entities are of the same kind when they share a class, or when neither has one. */
export class SharedClass {
  private readonly graph: Graph;
  private readonly entities: Uint8Array;
  private readonly types: number[];
  private readonly universal: number[];
  private readonly masks = new LRUCache<string, Uint8Array>({ max: KEPT_MASKS });

  constructor({ graph, entities }: { graph: Graph; entities: Uint8Array }, typeProperties: readonly Iri[]) {
    this.graph = graph;
    this.entities = entities;
    this.types = graph.findAll(typeProperties);
    this.universal = graph.findAll(UNIVERSAL_CLASSES);
  }

  classesOf(entity: number): number[] {
    const classes = this.types.flatMap((type) => [...follow(this.graph.out, entity, type)]);
    return classes.filter((node) => !this.universal.includes(node));
  }

  /** 1 for each entity of the same kind. */
  alike(entity: number): Uint8Array {
    const classes = this.classesOf(entity);
    const key = classes.join();
    const mask = this.masks.get(key) ?? (classes.length > 0 ? this.membersOf(classes) : this.withoutClass());
    this.masks.set(key, mask);
    return mask;
  }

  private membersOf(classes: number[]): Uint8Array {
    const { entities } = this;
    const mask = new Uint8Array(entities.length);
    for (const node of classes) {
      for (const type of this.types) {
        const members = follow(this.graph.in, node, type);
        for (let i = 0; i < members.length; i++) mask[members[i]] = entities[members[i]];
      }
    }
    return mask;
  }

  private withoutClass(): Uint8Array {
    const { offsets, properties, nodes } = this.graph.out;
    return this.entities.map((isEntity, node) => {
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        if (this.types.includes(properties[i]) && !this.universal.includes(nodes[i])) return 0;
      }
      return isEntity;
    });
  }
}
