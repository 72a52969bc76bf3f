import type { Core, ElementDefinition } from 'cytoscape';
import type { Comparison } from '../../answers/answers.ts';
import { elementsOf } from './elements.ts';
import type { Point, Scene } from './layout/scene.ts';
import type { Typesetter } from './layout/text.ts';
import { lightingOf, type Lighting } from './lighting.ts';
import { dragged, familyOf, moved, offsetsFrom, scaled, type Offsets } from './moving.ts';
import type { Palette } from './paint.ts';
import { lift, startCytoscape } from './renderer.ts';
import { stylesheetOf } from './stylesheet.ts';
import { visibleBox } from './viewport.ts';
import { magnified, tipFor } from './whole-labels.ts';

const GLIDE_MILLISECONDS = 380;

/** Compares plain data in place. Turning every element into JSON for each frame of a drag cost time and garbage. */
function differ(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one !== other;
  const [first, second] = [one, other] as Record<string, unknown>[];
  const keys = Object.keys(first);
  return keys.length !== Object.keys(second).length || keys.some((key) => differ(first[key], second[key]));
}

export interface Show {
  comparison: Comparison;
  scene: Scene;
  palette: Palette;
  set: Typesetter;
  /** The zoom at which the scene was laid out. */
  scale: number;
  /** While it stays the same, so do the nodes that the user has dragged. */
  view: string;
}

/** Draws a scene in Cytoscape, with all that changes faster than React should render: drags, glides and lighting. */
export class Stage {
  readonly cy: Core;
  /** How far the user has dragged each node. */
  offsets: Offsets = new Map();
  /** The scene as it is on screen. */
  shown?: Scene;
  private show?: Show;
  private lighting?: Lighting;
  /** Set while a node is dragged. */
  private putDown?: () => void;
  private gliding: Offsets = new Map();
  private frame = 0;
  private drawn = new Map<string, ElementDefinition>();

  constructor(private readonly container: HTMLElement) {
    this.cy = startCytoscape(container);
    this.cy.on('zoom', () => this.paint());
    this.cy.on('pan', () => this.putDown && this.paint());
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.cy.destroy();
  }

  present(show: Show): void {
    const before = this.show;
    if (show.palette !== before?.palette) this.cy.style(stylesheetOf(show.palette));
    if (show.view !== before?.view) this.offsets = new Map();
    this.show = show;
    // Another pair may have another node under the same id.
    this.lighting = undefined;
    this.glide(before?.scene.width === show.scene.width);
  }

  light(id: string | undefined): void {
    if (id === this.lighting?.id) return;
    const { comparison, scene } = this.show ?? {};
    this.lighting =
      id && comparison && scene?.subjects.has(id) ? lightingOf(comparison, scene, id) : undefined;
    this.paint();
  }

  /** Lifts a node when it is pressed, since doing so with its first move would make that frame late. */
  hold(id?: string): void {
    this.paint(id);
  }

  drag(id: string, by: Point, goesOn = false): void {
    if (!this.show) return;
    this.offsets = dragged(this.show.scene, this.offsets, id, by, visibleBox(this.cy));
    this.paint(goesOn ? id : undefined);
  }

  restore(): void {
    this.offsets = new Map();
    this.glide(true);
  }

  /** The scene is whole from the first frame on. Only the places of the nodes that stay take their time. */
  private glide(wanted: boolean): void {
    cancelAnimationFrame(this.frame);
    const { shown, show } = this;
    const isCalm = !wanted || !shown || !show || matchMedia('(prefers-reduced-motion: reduce)').matches;
    const start: Offsets = isCalm ? new Map() : offsetsFrom(shown, moved(show.scene, this.offsets));
    const showAt = (done: number): void => {
      this.gliding = done < 1 ? scaled(start, (1 - done) ** 3) : new Map();
      this.container.toggleAttribute('data-gliding', done < 1);
      this.paint();
    };
    const advance = (began: number, now: number): void => {
      // The first frame belongs to the answer.
      if (now > began) showAt((now - began) / GLIDE_MILLISECONDS);
      if (now - began < GLIDE_MILLISECONDS)
        this.frame = requestAnimationFrame((next) => advance(began, next));
    };
    showAt(start.size > 0 ? 0 : 1);
    if (start.size > 0) this.frame = requestAnimationFrame((now) => advance(now, now));
  }

  /** `held` is the node under way, if nothing else has changed. */
  private paint(held?: string): void {
    if (!this.show || this.cy.destroyed()) return;
    if (held === undefined) this.putDown = void this.putDown?.();
    const { scene, palette, set, scale } = this.show;
    const { lighting } = this;
    const zoom = this.cy.zoom() / scale;
    const whole = magnified({ ...scene, edges: [...scene.edges, ...(lighting?.detours ?? [])] }, zoom, set);
    const shown = (this.shown = moved(moved(whole, this.offsets), this.gliding));
    const node = shown.nodes.find((each) => each.id === lighting?.id);
    const tip = node && held === undefined && tipFor(node, visibleBox(this.cy), zoom, set);
    this.update(elementsOf(tip ? { ...shown, nodes: [...shown.nodes, tip] } : shown, palette, lighting));
    if (held === undefined || this.putDown) return;
    const family = familyOf(scene, held);
    const parts = this.cy.nodes().filter((part) => family.has(part.data('node')));
    this.putDown = lift(this.cy, parts.union(parts.connectedEdges()));
  }

  /** Styling an element is slow, so only those that differ are touched. */
  private update(elements: ElementDefinition[]): void {
    const { cy, drawn } = this;
    this.drawn = new Map(elements.map((element) => [element.data.id!, element]));
    cy.batch(() => {
      cy.remove(cy.elements().filter((element) => !this.drawn.has(element.id())));
      const fresh = elements.filter(({ data, position, classes }) => {
        const element = cy.getElementById(data.id!);
        const old = drawn.get(data.id!);
        if (!old || element.empty()) return true;
        if (differ(data, old.data)) element.data(data);
        if (differ(classes, old.classes)) element.classes(classes!);
        if (position && differ(position, old.position)) element.position(position);
        return false;
      });
      // Cytoscape keeps the objects that it is given, and changes them.
      cy.add(
        fresh.map((each) => ({
          ...each,
          data: { ...each.data },
          position: each.position && { ...each.position },
        })),
      );
    });
  }
}
