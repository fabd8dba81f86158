import { phrase } from '../../profile/phrase';

export const DECREASING_STATIONS_NOTE = phrase(
  'Stations decrease along this alignment, which cannot be shown; chainages count up from its start instead.',
  '该线路的里程沿线递减，无法按此显示；现改为自起点递增的连续里程。',
);
