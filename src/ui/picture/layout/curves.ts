import type { Box, Point } from './scene.ts';

function mix(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Leaves as a ray and arrives level. With `reach`, it is level from that x on. */
export function sweep(from: Point, to: Point, reach = to.x): Point[] {
  const [width, whole] = [reach - from.x, to.x - from.x];
  const bend = 0.3 * Math.min(1, Math.abs(width) / (Math.abs(to.y - from.y) + 1));
  const level = reach === to.x ? [] : [Math.min((2 - bend) * (width / whole), 0.99) * whole];
  return [from, ...[bend * width, ...level].map((x) => ({ x: from.x + x, y: to.y })), to];
}

/** Level at both ends, with an S between the two values of x. */
export function step(from: Point, to: Point, start = from.x, end = to.x): Point[] {
  const arm = (end - start) * 0.36;
  const hasRoom = (room: number): boolean => Math.abs(room) > Math.abs(arm);
  const before = hasRoom(start - from.x) ? [{ x: start - arm, y: from.y }] : [];
  const after = hasRoom(to.x - end) ? [{ x: end + arm, y: to.y }] : [];
  return [from, ...before, { x: start + arm, y: from.y }, { x: end - arm, y: to.y }, ...after, to];
}

/** Leaves straight up or down, and turns at the end. So each node's edges keep to one lane, and cross others squarely. */
export function elbow(from: Point, to: Point, turn: number): Point[] {
  const lead = Math.min(2 * turn, Math.abs(to.y - from.y) - 1) * Math.sign(to.y - from.y);
  return [from, { x: from.x, y: to.y - lead }, { x: from.x, y: to.y }, to];
}

/** Between two points on one side of the middle column, bulging by `out`. */
export function loop(from: Point, to: Point, out: number): Point[] {
  return [from, { x: from.x + out, y: from.y }, { x: to.x + out, y: to.y }, to];
}

/** The point at `radius` from a centre, in the direction of another. */
export const rim = (centre: Point, radius: number, towards: Point): Point =>
  mix(centre, towards, radius / Math.hypot(towards.x - centre.x, towards.y - centre.y));

/** The quadratic Bézier pieces of an edge, each as its start, control point and end. Cytoscape draws the same. */
export function piecesOf(points: Point[]): [Point, Point, Point][] {
  const joints = points.slice(1, -2).map((control, at) => mix(control, points[at + 2], 0.5));
  return points
    .slice(1, -1)
    .map((control, at) => [joints[at - 1] ?? points[0], control, joints[at] ?? points.at(-1)!]);
}

/** Whether the curve comes within `margin` of a box. */
export function touches(points: Point[], boxes: Box[], margin: number): boolean {
  const isNear = ({ x, y }: Point, box: Box): boolean =>
    Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2) < margin;
  for (const [start, control, end] of piecesOf(points))
    for (let t = 0; t <= 1; t += 3 / (3 + Math.abs(end.x - start.x) + Math.abs(end.y - start.y))) {
      const point = mix(mix(start, control, t), mix(control, end, t), t);
      if (boxes.some((box) => isNear(point, box))) return true;
    }
  return false;
}
