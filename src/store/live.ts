import { type Design, slopeBetween, type Vertex } from '../profile/design';
import { InputError } from '../profile/input-error';
import type { Phrase } from '../profile/phrase';
import { readyToFit } from '../project/fit-edits';
import { activeDesignOf, type Track } from '../project/project';
import { runInWorker } from '../worker/client';
import { currentTrack, editTrack, type TrackChange, useDocument, verticesChange } from './document';
import { beginGesture, type Gesture } from './gesture';
import { notifyError } from './notices';
import { usePreferences } from './preferences';
import { jobOf } from './runs/state';

/** The slope that a vertex slides along until the next answer: a locked one where it has one. */
function slidingSlope(design: Design, index: number): number {
  const [behind, vertex, ahead] = [
    design[index - 1] ?? design[index],
    design[index],
    design[index + 1] ?? design[index],
  ];
  if (behind !== vertex && behind.locks?.includes('gradient')) return slopeBetween(behind, vertex);
  if (ahead !== vertex && vertex.locks?.includes('gradient')) return slopeBetween(vertex, ahead);
  return slopeBetween(behind, ahead);
}

/** The last answer's levels and radii at the chainages that the pointer has reached since. */
function carryOver(answer: Design, dragged: Design): Vertex[] {
  if (answer.length !== dragged.length) return [...dragged];
  return dragged.map(({ parabola: _parabola, ...vertex }, index) => {
    const { chainage, elevation, radius } = answer[index];
    const movedM = vertex.locks?.includes('elevation') ? 0 : vertex.chainage - chainage;
    return { ...vertex, radius, elevation: elevation + slidingSlope(answer, index) * movedM };
  });
}

async function refit(dragged: Track, start: Design | undefined): Promise<Design | null> {
  const track = readyToFit(dragged);
  const from = start ?? activeDesignOf(track)?.vertices;
  try {
    return from ? await runInWorker((api) => api.refit(jobOf(track), from)) : null;
  } catch (error) {
    // A place where no fit exists, such as a grade without points, is only being passed through.
    if (!(error instanceof InputError)) notifyError(error);
    return null;
  }
}

/** Re-optimises during a drag. The pointer never waits: one request is out at a time, and the latest wins. */
function liveGesture(plain: Gesture): Gesture {
  const before = currentTrack();
  let latest: TrackChange | null = null;
  let answer = null as Design | null;
  let isAsking = false;
  let isOver = false;

  const withAnswer = (change: TrackChange, levels: Design | null): TrackChange =>
    levels ? (track) => verticesChange((dragged) => carryOver(levels, dragged))(change(track)) : change;
  const ask = (change: TrackChange) => refit(change(before), answer ?? activeDesignOf(before)?.vertices);

  async function catchUp(): Promise<void> {
    isAsking = true;
    for (let asked: TrackChange | null = null; latest && asked !== latest && !isOver; ) {
      asked = latest;
      answer = (await ask(asked)) ?? answer;
      if (!isOver) plain.update(withAnswer(latest, answer));
    }
    isAsking = false;
  }

  /** The answer for where the drag ended joins the same undo step, unless the user has moved on. */
  async function settle(change: TrackChange): Promise<void> {
    const ended = currentTrack();
    const final = await ask(change);
    if (!final || useDocument.getState().gesture) return;
    const isAsEnded = (now: Track) =>
      now.setup === ended.setup && now.survey === ended.survey && activeDesignOf(now) === activeDesignOf(ended);
    editTrack(null, (now) => (isAsEnded(now) ? verticesChange(() => [...final])(now) : now), ended.id);
  }

  return {
    update(change) {
      if (!plain.update(withAnswer(change, answer))) return false;
      latest = change;
      if (!isAsking) void catchUp();
      return true;
    },
    commit() {
      isOver = true;
      plain.commit();
      // A refused or empty drag made no undo step for an answer to join.
      if (latest && currentTrack().setup !== before.setup) void settle(latest);
    },
    cancel() {
      isOver = true;
      plain.cancel();
    },
  };
}

/** A drag that Live mode follows when it is on: a PVI along the track, a zone or a level limit. */
export function beginLiveGesture(label: Phrase): Gesture {
  const gesture = beginGesture(label);
  return usePreferences.getState().live ? liveGesture(gesture) : gesture;
}
