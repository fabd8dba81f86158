/** How a shape is drawn. Each pen is one layer in CAD. */
export interface Pen {
  layer: string;
  colour: string;
  /** The AutoCAD colour index; 7 is black on paper and white on a dark screen. */
  cadColour: number;
  widthMm: number;
  /** Dash and gap. */
  dashMm?: readonly [number, number];
}

const BLACK = { colour: '#000000', cadColour: 7 };
const GREY = { colour: '#5c5c5c', cadColour: 8 };
const BLUE = { colour: '#0b57a4', cadColour: 150 };
const BROWN = { colour: '#8a5a00', cadColour: 42 };
const GREEN = { colour: '#00694d', cadColour: 114 };
const PURPLE = { colour: '#6b3fa0', cadColour: 192 };
const ORANGE = { colour: '#c94f00', cadColour: 30 };

/** Weights and dashes differ as well as colours, so that a monochrome print loses nothing. */
export const PENS = {
  frame: { layer: 'FRAME', ...BLACK, widthMm: 0.5 },
  title: { layer: 'TITLE-BLOCK', ...BLACK, widthMm: 0.25 },
  notes: { layer: 'NOTES', ...BLACK, widthMm: 0.18 },
  grid: { layer: 'GRID', colour: '#d2d2d2', cadColour: 9, widthMm: 0.13 },
  datum: { layer: 'DATUM', ...BLACK, widthMm: 0.25 },
  bands: { layer: 'BANDS', ...BLACK, widthMm: 0.25 },
  chainage: { layer: 'CHAINAGE', ...BLACK, widthMm: 0.18 },
  existing: { layer: 'EXISTING-LINE', ...BLACK, widthMm: 0.25, dashMm: [1.5, 0.8] },
  existingLevels: { layer: 'EXISTING-LEVELS', ...BLACK, widthMm: 0.18 },
  ignored: { layer: 'IGNORED-POINTS', ...GREY, widthMm: 0.18 },
  design: { layer: 'DESIGN-LINE', ...BLUE, widthMm: 0.35 },
  designLevels: { layer: 'DESIGN-LEVELS', ...BLUE, widthMm: 0.18 },
  gradients: { layer: 'GRADIENTS', ...BLUE, widthMm: 0.25 },
  pvis: { layer: 'PVIS-AND-CURVES', ...BLUE, widthMm: 0.13 },
  lifts: { layer: 'LIFTS', ...BLACK, widthMm: 0.25 },
  limits: { layer: 'LIFT-LIMITS', ...GREY, widthMm: 0.18, dashMm: [3, 1] },
  zones: { layer: 'ZONES', ...BROWN, widthMm: 0.25 },
  zoneEdges: { layer: 'ZONE-EDGES', ...BROWN, widthMm: 0.13, dashMm: [1, 1] },
  levelLimits: { layer: 'LEVEL-LIMITS', ...GREEN, widthMm: 0.18 },
  ties: { layer: 'TIES', ...PURPLE, widthMm: 0.25 },
  waivers: { layer: 'WAIVERS', ...ORANGE, widthMm: 0.35 },
  equations: { layer: 'STATION-EQUATIONS', ...BLACK, widthMm: 0.18, dashMm: [4, 1] },
  violations: { layer: 'VIOLATIONS', colour: '#c4161c', cadColour: 1, widthMm: 0.35 },
} as const satisfies Record<string, Pen>;
