import { beforeEach, expect, it } from 'vitest';
import { reveal, showStretch, useView, visibleWithin, WHOLE_VIEW } from '../../src/store/view';

const extent = { from: 1000, to: 51000 };
const visible = () => useView.getState().visible;

beforeEach(() => useView.setState(WHOLE_VIEW));

it('keeps the view on the track and no narrower than 10 m', () => {
  expect(visibleWithin({ from: 0, to: 500 }, extent)).toEqual({ from: 1000, to: 1500 });
  expect(visibleWithin({ from: 2000, to: 2000 }, extent)).toEqual({ from: 1995, to: 2005 });
  showStretch({ from: -1e6, to: 1e6 }, extent);
  expect(visible()).toBeNull();
});

it('reveals a place by zooming in from a wide view, and only by panning from a close one', () => {
  reveal({ from: 20000, to: 20000 }, extent);
  expect(visible()).toEqual({ from: 18500, to: 21500 });
  reveal({ from: 19000, to: 19100 }, extent);
  expect(visible()).toEqual({ from: 18500, to: 21500 });
  showStretch({ from: 5000, to: 5200 }, extent);
  reveal({ from: 50990, to: 50990 }, extent);
  expect(visible()).toEqual({ from: 50800, to: 51000 });
});
