// Whatever is exported here stays in every later release.
export type { Report } from './formats/report';
export type { SetupInput as Setup } from './formats/setup-file';
export { check, type FitOptions, fit, readDesign, readSurvey, write } from './library/functions';
export type { Design, Track } from './library/track';
export { InputError } from './profile/input-error';
