import { designTrace, existingTrace, liftRangeM, type Range, rangeOf, type Trace } from '../../drawing/levels';
import { limitTraces } from '../../drawing/lift-limits';
import { PENS, type Pen } from '../../drawing/pens';
import { createPlot, type Plot } from '../../drawing/plot';
import { svgElements } from '../../drawing/render-svg';
import { roundStep } from '../../drawing/round-numbers';
import {
  across,
  circle,
  MARK_COLUMN_MM,
  polyline,
  rectangle,
  type Shape,
  withoutHiddenPoints,
} from '../../drawing/shapes';
import { indicesOn, isOn } from '../../drawing/sheet';
import { levelAtM } from '../../profile/geometry';
import { type Phrase, phrase } from '../../profile/phrase';
import { nearestIndex } from '../../profile/sorted';
import { type Stretch, surveyExtent } from '../../profile/survey';
import { assess } from '../../project/assess';
import type { NamedDesign, Track } from '../../project/project';
import { type Content, type Html, html, section } from './html';

const WIDTH_MM = 180;
const LONGEST_STRIP_M = 5000;
const MOST_STRIPS = 20;
/** More PVIs than this would hide the line that they mark. */
const MOST_PVI_MARKS = 100;

/** The editor's palette, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#c98400', '#00916a', '#b561a5', '#3a2c94', '#3a9fd0', '#7d7a14', '#6b7280'];
const DASHES_MM = [
  [1.6, 0.5],
  [0.4, 0.5],
  [3, 0.6],
  [0.9, 0.9],
] as const;

type Sample = [Shape, Phrase];

interface Series {
  design: NamedDesign;
  pen: Pen;
}

/** The reviewed design is last, to be drawn on top, and alone in a heavy solid line. */
function seriesOf(designs: readonly NamedDesign[], reviewed: NamedDesign): Series[] {
  const series = (design: NamedDesign, stroke: Pick<Pen, 'widthMm' | 'dashMm'>) => ({
    design,
    pen: { ...PENS.design, colour: COLOURS[design.colour % COLOURS.length], ...stroke },
  });
  return [
    ...designs
      .filter((design) => design !== reviewed)
      .map((design, index) => series(design, { widthMm: 0.22, dashMm: DASHES_MM[index % DASHES_MM.length] })),
    series(reviewed, { widthMm: 0.35 }),
  ];
}

function svg(shapes: Shape[], widthMm: number, heightMm: number, name?: Phrase): Html {
  const role = name ? html`role="img" aria-label="${name}"` : html`aria-hidden="true"`;
  return html`<svg viewBox="0 0 ${widthMm} ${heightMm}" ${role}>${() => svgElements(shapes)}</svg>\n`;
}

const lineSample = (pen: Pen) => across(pen, 1.5, 0, 9);

function legend(series: Series[], others: Sample[]): Html {
  const entry = (sample: Shape, name: Content) => html`<span>${svg([sample], 9, 3)}${name}</span>`;
  const designs = series.toReversed().map(({ design, pen }) => entry(lineSample(pen), design.name));
  return html`<p class="legend">${designs}${others.map(([sample, name]) => entry(sample, name))}</p>\n`;
}

function traceLine({ place }: Plot, pen: Pen, trace: Trace): Shape[] {
  const points = withoutHiddenPoints(trace.map(([chainageM, valueM]) => place(chainageM, valueM)));
  return points.length > 1 ? [polyline(pen, points)] : [];
}

function zoneBars({ area, place }: Plot, { setup }: Track, { from, to }: Stretch): Shape[] {
  return setup.zones
    .filter((zone) => zone.from < to && zone.to > from)
    .map((zone) => {
      const [[left], [right]] = [place(Math.max(zone.from, from), 0), place(Math.min(zone.to, to), 0)];
      return rectangle(PENS.zones, { left, right, top: area.bottom - 1, bottom: area.bottom });
    });
}

function chart(
  track: Track,
  frame: { name: Phrase; stretch: Stretch; rangeM: Range; unit: 'm' | 'cm'; heightMm: number },
  draw: (plot: Plot) => Shape[],
): Html {
  const plot = createPlot({ ...frame, stationing: track.stationing, widthMm: WIDTH_MM });
  const shapes = [...plot.axes, ...zoneBars(plot, track, frame.stretch), ...draw(plot)];
  return svg(shapes, WIDTH_MM, frame.heightMm, frame.name);
}

function zoneSamples({ setup }: Track): Sample[] {
  const bar = rectangle(PENS.zones, { left: 1, top: 1, right: 8, bottom: 2 });
  return setup.zones.length > 0 ? [[bar, phrase('Turnout or zone', '道岔或区段')]] : [];
}

function profileChart(track: Track, { design, pen }: Series): Html {
  const name = phrase('Profile', '纵断面');
  const stretch = surveyExtent(track.survey);
  const { geometry } = assess(design.vertices, track);
  const [existing, designed] = [existingTrace(track.survey, stretch), designTrace(geometry, stretch)];
  const levelsM = [...existing, ...designed].map(([, levelM]) => levelM);
  const rangeM = rangeOf(levelsM.length > 0 ? levelsM : track.survey.elevationsM);
  const pvisM = geometry.chainagesM.slice(1, -1).filter((chainageM) => isOn(stretch, chainageM));
  const markedM = pvisM.length <= MOST_PVI_MARKS ? [...pvisM] : [];
  const samples: Sample[] = [[lineSample(PENS.existing), phrase('Existing rail', '既有轨面')], ...zoneSamples(track)];
  if (markedM.length > 0) samples.push([circle(pen, [4.5, 1.5], 0.6), phrase('PVI', '变坡点')]);
  const drawn = chart(track, { name, stretch, rangeM, unit: 'm', heightMm: 55 }, (plot) => [
    ...traceLine(plot, pen, designed),
    ...markedM.map((chainageM) => circle(pen, plot.place(chainageM, levelAtM(geometry, chainageM)), 0.6)),
    ...traceLine(plot, PENS.existing, existing),
  ]);
  return section(name, legend([{ design, pen }], samples), drawn);
}

/** Strips of one length, so that a long line's lifts are spread out enough to read. */
function stripsOf({ from, to }: Stretch): Stretch[] {
  const count = Math.ceil((to - from) / Math.max(LONGEST_STRIP_M, roundStep((to - from) / MOST_STRIPS)));
  const edgeM = (index: number) => from + ((to - from) * index) / count;
  return Array.from({ length: count }, (_, index) => ({ from: edgeM(index), to: edgeM(index + 1) }));
}

function liftShapes(plot: Plot, track: Track, series: Series[], stretch: Stretch, rangeM: Range): Shape[] {
  const { chainagesM, ignored } = track.survey;
  const indices = indicesOn(stretch, chainagesM);
  const { corridor } = assess(series[0].design.vertices, track);
  const limits = limitTraces(corridor, chainagesM, indices, rangeM).flatMap((at) => traceLine(plot, PENS.limits, at));
  const lifts = series.flatMap(({ design, pen }) => {
    const { liftsM, violations } = assess(design.vertices, track);
    const counted = indices.filter((index) => !ignored[index] && !Number.isNaN(liftsM[index]));
    const breaches = violations
      .filter(({ rule, chainage }) => (rule === 'raise' || rule === 'lower') && isOn(stretch, chainage))
      .map(({ chainage }) => plot.place(chainage, liftsM[nearestIndex(chainagesM, chainage)]));
    return [
      ...traceLine(
        plot,
        pen,
        counted.map((index) => [chainagesM[index], liftsM[index]]),
      ),
      ...withoutHiddenPoints(breaches, MARK_COLUMN_MM).map((place) => circle(PENS.violations, place, 0.5)),
    ];
  });
  return [...limits, ...lifts];
}

function liftCharts(track: Track, series: Series[]): Html {
  const name = phrase('Lift: design level minus existing level', '抬落道量：设计轨面高程减既有轨面高程');
  const assessments = series.map(({ design }) => assess(design.vertices, track));
  const strips = stripsOf(surveyExtent(track.survey));
  const rangeM = liftRangeM(track.survey, assessments);
  const samples: Sample[] = [
    [lineSample(PENS.limits), phrase('Limit', '限值')],
    [circle(PENS.violations, [4.5, 1.5], 0.5), phrase('Beyond the limit', '超限')],
    ...zoneSamples(track),
  ];
  const heightMm = strips.length === 1 ? 70 : 43;
  const charts = strips.map((stretch) =>
    chart(track, { name, stretch, rangeM, unit: 'cm', heightMm }, (plot) =>
      liftShapes(plot, track, series, stretch, rangeM),
    ),
  );
  return section(name, legend(series, samples), charts);
}

/** The reviewed design's profile, then the lifts of all designs, in which their differences show. */
export function chartSections(track: Track, designs: readonly NamedDesign[], reviewed: NamedDesign): Html {
  const series = seriesOf(designs, reviewed);
  return html`${profileChart(track, series[series.length - 1])}${liftCharts(track, series)}`;
}
