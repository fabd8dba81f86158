import { type Design, slopeBetween, type Vertex } from '../profile/design';
import { InputError } from '../profile/input-error';
import { readyToFit } from '../project/fit-edits';
import { activeDesignOf, type Track } from '../project/project';
import { runInWorker } from '../worker/client';
import { currentTrack, editTrack, type TrackChange, verticesChange } from './document';
import type { Gesture } from './gesture';
import { notifyError } from './notices';
import { jobOf } from './runs/state';

/** The last answer's levels and radii at the chainages that the pointer has reached since. */
function carryOver(answer: Design, dragged: Design): Vertex[] {
  if (answer.length !== dragged.length) return [...dragged];
  return dragged.map(({ parabola: _parabola, ...vertex }, index) => {
    const { chainage, elevation, radius } = answer[index];
    const movedM = vertex.chainage - chainage;
    if (movedM === 0) return { ...vertex, elevation, radius };
    const slope = slopeBetween(answer[index - 1] ?? answer[index], answer[index + 1] ?? answer[index]);
    return {
      ...vertex,
      radius,
      elevation: vertex.locks?.includes('elevation') ? elevation : elevation + slope * movedM,
    };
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
export function liveGesture(plain: Gesture): Gesture {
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
    const now = currentTrack();
    if (!final || now.setup !== ended.setup || activeDesignOf(now) !== activeDesignOf(ended)) return;
    editTrack(
      null,
      verticesChange(() => [...final]),
    );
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
      if (latest) void settle(latest);
    },
    cancel() {
      isOver = true;
      plain.cancel();
    },
  };
}
