// Whatever is exported here stays in every later release.

export { Question } from './formats/question';
export type { Report } from './formats/report';
export type { SetupInput as Setup, StationSetupInput as StationSetup, TieInput as Tie } from './formats/setup-file';
export {
  check,
  checkStation,
  type FitOptions,
  fit,
  fitStation,
  readDesign,
  readLevelLimits,
  readSurvey,
  write,
} from './library/functions';
export type { Design, Station, Track } from './library/track';
export { InputError } from './profile/input-error';
