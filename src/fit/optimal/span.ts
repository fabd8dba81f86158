import { hasLockedSlope, type PricedTrack } from './priced-track';

/** Vertices `first` to `last`, both included. */
export interface Span {
  first: number;
  last: number;
}

export const wholeOf = ({ last }: PricedTrack): Span => ({ first: 0, last });

export const verticesOf = ({ first, last }: Span) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** A span with `by` more vertices each way, as far as the track goes. */
export function widened(track: PricedTrack, { first, last }: Span, by: number): Span {
  return { first: Math.max(first - by, 0), last: Math.min(last + by, track.last) };
}

export const spanAround = (track: PricedTrack, vertex: number, by: number) =>
  widened(track, { first: vertex, last: vertex }, by);

/** The runs of vertices within `by` of some of the given ones, which ascend. */
export function spansAround(track: PricedTrack, vertices: readonly number[], by: number): Span[] {
  const spans: Span[] = [];
  for (const vertex of vertices) {
    const span = spanAround(track, vertex, by);
    const previous = spans.at(-1);
    if (previous && span.first <= previous.last + 1) previous.last = span.last;
    else spans.push(span);
  }
  return spans;
}

/** A span that takes in whole runs of locked gradients, as their levels can only move together. */
export function withLockedRuns(track: PricedTrack, span: Span): Span {
  let { first, last } = span;
  while (hasLockedSlope(track, first - 1)) first--;
  while (hasLockedSlope(track, last)) last++;
  return { first, last };
}

export const ascending = (vertices: readonly number[]) => [...new Set(vertices)].sort((a, b) => a - b);
