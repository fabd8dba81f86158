import { useMemo } from 'react';
import type { Vertex } from '../../../profile/design';
import type { Geometry } from '../../../profile/geometry';
import { type Stretch, surveyExtent } from '../../../profile/survey';
import type { Track } from '../../../project/project';
import { useTrack } from '../../../store/document';
import { useView, visibleWithin } from '../../../store/view';
import { useFinishedTrack } from '../../shell/use-finished-track';
import { useChartSettings } from '../settings';
import { type Line, withoutStraightRuns } from './columns';
import { layOut, type Size, type Span } from './layout';
import { useReference } from './reference';
import { fitScales, type Scales } from './scales';
import { type ShownDesigns, shownDesigns } from './shown-designs';
import { datumM, sampleDesign, type ViewFrame, viewFrame } from './view-frame';

/** Everything that a layer draws from. */
export interface Scene extends ViewFrame, Scales, ShownDesigns {
  /** With any gesture under way. */
  track: Track;
}

export interface Pixel {
  x: number;
  y: number;
}

/** `resting` is the scene without any gesture, for the layers that a drag leaves as they are. */
export function useScenes(size: Size): { scene: Scene; resting: Scene } {
  const track = useTrack();
  const finished = useFinishedTrack();
  const { survey, stationing } = finished;
  const visible = useView((view) => view.visible);
  const { flattened, showsGradients, showsBands } = useChartSettings();
  const reference = useReference(finished, flattened);
  const showsTies = finished.neighbours !== undefined;
  const layout = useMemo(
    () => layOut(size, { showsGradients, showsBands, showsTies }),
    [size, showsGradients, showsBands, showsTies],
  );
  const frame = useMemo(
    () => viewFrame({ survey, stationing }, visibleWithin(visible, surveyExtent(survey)), layout, reference),
    [survey, stationing, visible, layout, reference],
  );
  const resting = useMemo(
    () => ({ ...frame, ...fitScales(frame, finished), ...shownDesigns(finished), track: finished }),
    [frame, finished],
  );
  const scene = useMemo(
    () => (track === resting.track ? resting : { ...resting, ...shownDesigns(track), track }),
    [resting, track],
  );
  return { scene, resting };
}

type Place = Pick<Vertex, 'chainage' | 'elevation'>;

/** Where a level at a chainage lies in the profile. */
export function pixelOf(scene: Scene, { chainage, elevation }: Place): Pixel {
  return { x: scene.x(chainage), y: scene.level(elevation - datumM(scene, chainage)) };
}

export function placeAt(scene: Scene, { x, y }: Pixel): Place {
  const chainage = scene.x.invert(x);
  return { chainage, elevation: scene.level.invert(y) + datumM(scene, chainage) };
}

export function traceDesign(scene: Scene, geometry: Geometry, within?: Stretch): Line {
  const { chainagesM, valuesM } = sampleDesign(scene, geometry, within);
  const line: Line = [];
  for (let at = 0; at < chainagesM.length; at++) line.push(scene.x(chainagesM[at]), scene.level(valuesM[at]));
  return withoutStraightRuns(line);
}

/** The pixels that a stretch covers on screen, or null where it is off it. */
export function spanOf({ x, layout }: ViewFrame, { from, to }: Stretch): Span | null {
  const [left, right] = [Math.max(x(from), layout.left), Math.min(x(to), layout.right)];
  return left <= right ? { left, right } : null;
}
