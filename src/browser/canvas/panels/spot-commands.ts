// What a pin asks of the canvas about the points of its comments.
import type { Spot } from '../../../model/board.js';
import type { SpotCommand } from '../../../model/messages.js';
import { realTimeout } from '../../base/real-time.js';
import type { Canvas } from '../canvas.js';
import { anchorAt, pointOf, type Point } from './anchors.js';

const pollInterval = 200;
/** Keeps a marker whole at the frame's edge. */
const edge = 10;

let followed: Record<string, Spot> | undefined;
let lastReport = '';

function spotAt(point: Point, { stage }: Canvas): Spot {
  const { x, y, width, height } = stage.box.getBoundingClientRect();
  return {
    x: (point.x - x) / (width || 1),
    y: (point.y - y) / (height || 1),
    anchor: anchorAt(point, stage.element),
  };
}

/** An offset that leads out of the frame was taken in pixels, from a box that had no size then. */
function along(offset: number, start: number, size: number, limit: number): number {
  const asFraction = start + offset * (size || 1);
  const position = asFraction >= 0 && asFraction <= limit ? asFraction : start + offset;
  return Math.min(Math.max(position, edge), limit - edge);
}

function placeOf(spot: Spot, { stage }: Canvas): Point | null {
  const point = spot.anchor && pointOf(spot.anchor);
  if (point === 'hidden') return null;
  const { x, y, width, height } = stage.box.getBoundingClientRect();
  return point ?? { x: along(spot.x, x, width, innerWidth), y: along(spot.y, y, height, innerHeight) };
}

function reportPlaces(canvas: Canvas): void {
  if (canvas.isLoading) return;
  const entries = Object.entries(followed ?? {}).map(([id, spot]) => [id, placeOf(spot, canvas)] as const);
  const report = JSON.stringify(entries);
  if (report !== lastReport) canvas.report({ type: 'places', places: Object.fromEntries(entries) });
  lastReport = report;
}

/** No event tells of all that moves an element, such as a transition or a font that arrives. */
function keepReporting(canvas: Canvas): void {
  reportPlaces(canvas);
  realTimeout(() => keepReporting(canvas), pollInterval);
}

export function runSpotCommand(canvas: Canvas, command: SpotCommand): void {
  if (command.type === 'spot') return canvas.report({ type: 'spot', spot: spotAt(command, canvas) });
  const isFirst = !followed;
  followed = command.spots;
  lastReport = '';
  if (isFirst) keepReporting(canvas);
  else reportPlaces(canvas);
}
