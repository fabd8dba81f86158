import loadHighs from 'highs';
import { fitLeastSquares } from '../../src/fit/least-squares';
import { geometryOf, levelAtM, levelsAtM } from '../../src/profile/geometry';
import { corridorOf, limitsOf } from '../../src/profile/limits';
import { pinnedLevelM } from '../../src/profile/setup';
import { firstAbove } from '../../src/profile/sorted';
import { oppositeM, reversed } from '../../src/profile/tie';
import { PERMILLE } from '../../src/profile/units';

const TANGENT_LENGTHS = 10;
/** Each change of gradient stays this near the least-squares one, which spares the solver most of its choices. */
const CHANGE_REACH_PERMILLE = 1.5;
/** Keeps the solver's own tolerances on the legal side of the curve threshold. */
const THRESHOLD_MARGIN_PERMILLE = 1e-4;
/** The accuracy asked of the optimal fit. */
const STOPPING_GAP = 0.002;

/** What a tie's rows give up of its tolerance, so that it holds between them. */
const TIE_BULGE_SHARE = 0.005;

let highs;

/** A model written row by row; a row's terms are [column, coefficient]. */
function createModel() {
  const columns = [];
  const rows = [];
  return {
    addColumn: (low, high, { cost = 0, integer = false } = {}) => columns.push({ low, high, cost, integer }) - 1,
    addRow: (low, terms, high) => rows.push({ low, terms, high }),
    build() {
      const size = { numCols: columns.length, numRows: rows.length };
      const terms = rows.flatMap((row) => row.terms);
      const starts = [0];
      for (const row of rows) starts.push(starts.at(-1) + row.terms.length);
      return {
        ...size,
        colCost: columns.map(({ cost }) => cost),
        colLower: columns.map(({ low }) => low),
        colUpper: columns.map(({ high }) => high),
        integrality: columns.map(({ integer }) => Number(integer)),
        rowLower: rows.map(({ low }) => low),
        rowUpper: rows.map(({ high }) => high),
        matrix: { format: 'csr', ...size, starts, indices: terms.map(([at]) => at), values: terms.map(([, by]) => by) },
      };
    },
  };
}

/** No curve, or one of a few tangent lengths each way; each with the gradient changes that it allows. */
function choicesAt(setup, { chainagesM, slopes }, pvi) {
  const { rules } = setup;
  const guess = (slopes[pvi] - slopes[pvi - 1]) * PERMILLE;
  const [low, high] = [guess - CHANGE_REACH_PERMILLE, guess + CHANGE_REACH_PERMILLE];
  const plainMost = rules.curveThreshold - THRESHOLD_MARGIN_PERMILLE;
  const choices = [{ tangentM: 0, low: Math.max(low, -plainMost), high: Math.min(high, plainMost) }];
  const { behindM, aheadM } = limitsOf(setup).noCurve.roomAtM(chainagesM[pvi]);
  const roomM = Math.min(behindM, aheadM, chainagesM[pvi] - chainagesM[pvi - 1], chainagesM[pvi + 1] - chainagesM[pvi]);
  for (const sign of [-1, 1]) {
    const least = Math.max(sign * guess - CHANGE_REACH_PERMILLE, rules.curveThreshold + THRESHOLD_MARGIN_PERMILLE);
    const most = sign * guess + CHANGE_REACH_PERMILLE;
    const shortestM = (rules.minRadius * least) / PERMILLE / 2;
    const longestM = Math.min((rules.maxRadius * most) / PERMILLE / 2, roomM);
    for (let step = 1; step <= TANGENT_LENGTHS && shortestM <= longestM; step++) {
      const tangentM = shortestM * (longestM / shortestM) ** (step / TANGENT_LENGTHS);
      const from = Math.max(least, (2 * tangentM * PERMILLE) / rules.maxRadius);
      const to = Math.min(most, (2 * tangentM * PERMILLE) / rules.minRadius);
      choices.push(sign > 0 ? { tangentM, low: from, high: to } : { tangentM, low: -to, high: -from });
    }
  }
  return choices.filter((choice) => choice.low <= choice.high);
}

/** The one choice that a known design makes at a PVI. */
function knownChoice({ rules }, { curves }, pvi) {
  const curve = curves[pvi];
  if (!curve)
    return [
      {
        tangentM: 0,
        low: THRESHOLD_MARGIN_PERMILLE - rules.curveThreshold,
        high: rules.curveThreshold - THRESHOLD_MARGIN_PERMILLE,
      },
    ];
  const { tangentM, slopeIn, slopeOut } = curve;
  const from = Math.max(rules.curveThreshold, (2 * tangentM * PERMILLE) / rules.maxRadius);
  const to = (2 * tangentM * PERMILLE) / rules.minRadius;
  return [slopeOut > slopeIn ? { tangentM, low: from, high: to } : { tangentM, low: -to, high: -from }];
}

function addGrades(model, setup, { chainagesM, slopes }, heights) {
  return slopes.map((slope, grade) => {
    const perMetre = PERMILLE / (chainagesM[grade + 1] - chainagesM[grade]);
    const most = limitsOf(setup).onGrade(chainagesM[grade], chainagesM[grade + 1]).maxGradient;
    const gradient = model.addColumn(-most, most);
    const terms = [
      [gradient, 1],
      [heights[grade], perMetre],
      [heights[grade + 1], -perMetre],
    ];
    model.addRow(slope * PERMILLE, terms, slope * PERMILLE);
    return gradient;
  });
}

function addCurves(model, setup, start, gradients, known) {
  const byVertex = start.vertices.map(() => []);
  for (let pvi = 1; pvi < gradients.length; pvi++) {
    const offered = known ? knownChoice(setup, known, pvi) : choicesAt(setup, start, pvi);
    byVertex[pvi] = offered.map(({ tangentM, low, high }) => {
      const chosen = model.addColumn(0, 1, { integer: offered.length > 1 });
      const change = model.addColumn(Math.min(low, 0), Math.max(high, 0));
      model.addRow(
        0,
        [
          [change, 1],
          [chosen, -low],
        ],
        Infinity,
      );
      model.addRow(
        -Infinity,
        [
          [change, 1],
          [chosen, -high],
        ],
        0,
      );
      return { tangentM, chosen, change };
    });
    const choices = byVertex[pvi];
    model.addRow(
      1,
      choices.map(({ chosen }) => [chosen, 1]),
      1,
    );
    model.addRow(0, [...choices.map(({ change }) => [change, 1]), [gradients[pvi], -1], [gradients[pvi - 1], 1]], 0);
    const tangents = [...byVertex[pvi - 1], ...choices].map(({ chosen, tangentM }) => [chosen, tangentM]);
    model.addRow(-Infinity, tangents, start.chainagesM[pvi] - start.chainagesM[pvi - 1]);
  }
  return byVertex;
}

/** The design's height above the least-squares grades at a chainage, as terms of a row. */
function heightTerms({ start, heights, choicesByVertex }, chainageM) {
  const grade = Math.min(Math.max(firstAbove(start.chainagesM, chainageM), 1), start.slopes.length) - 1;
  const distancesM = [chainageM - start.chainagesM[grade], start.chainagesM[grade + 1] - chainageM];
  return distancesM.flatMap((distanceM, side) => [
    [heights[grade + side], 1 - distanceM / (distancesM[0] + distancesM[1])],
    ...choicesByVertex[grade + side]
      .filter(({ tangentM }) => tangentM > distanceM)
      .map(({ tangentM, change }) => [change, (tangentM - distanceM) ** 2 / (4 * tangentM) / PERMILLE]),
  ]);
}

function addPoints(model, track) {
  const { job, start } = track;
  const { chainagesM, elevationsM } = job.survey;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const tangentLevelsM = levelsAtM(start, chainagesM);
  const pinned = [pinnedLevelM(job, 'start') !== null && 0, pinnedLevelM(job, 'end') !== null && chainagesM.length - 1];
  chainagesM.forEach((chainageM, point) => {
    const terms = heightTerms(track, chainageM);
    if (!pinned.includes(point)) {
      terms.push(
        [model.addColumn(0, maxRaiseM[point], { cost: job.setup.weights.raise }), -1],
        [model.addColumn(0, maxLowerM[point], { cost: job.setup.weights.lower }), 1],
      );
    }
    const heightM = elevationsM[point] - tangentLevelsM[point];
    model.addRow(heightM, terms, heightM);
  });
}

/** Rows at the tie's ends, at the PVIs of both tracks, and closely wherever either may curve. */
function addTie(model, tie, first, second) {
  const leastRadiusM = Math.min(first.job.setup.rules.minRadius, second.job.setup.rules.minRadius);
  const bulgeM = Math.max(TIE_BULGE_SHARE * tie.tolerance, 0.00002);
  const count = Math.ceil((tie.to - tie.from) / Math.sqrt(4 * leastRadiusM * bulgeM));
  const back = reversed(tie);
  const pvisM = [...first.start.chainagesM, ...second.start.chainagesM.map((atM) => oppositeM(back, atM))];
  const kinksM = [tie.from, tie.to, ...pvisM.filter((atM) => atM > tie.from && atM < tie.to)];
  const evenM = Array.from({ length: count }, (_, at) => tie.from + ((tie.to - tie.from) * at) / count);
  for (const atM of new Set([...kinksM, ...evenM])) {
    const otherM = oppositeM(tie, atM);
    const terms = [...heightTerms(second, otherM), ...heightTerms(first, atM).map(([column, by]) => [column, -by])];
    const mayCurve = terms.length > 4;
    if (!mayCurve && !kinksM.includes(atM)) continue;
    const stepM = levelAtM(second.start, otherM) - levelAtM(first.start, atM) - tie.offset;
    const playM = tie.tolerance - (mayCurve ? bulgeM : 0);
    model.addRow(-playM - stepM, terms, playM - stepM);
  }
}

/** A track's unknowns are its vertices' heights above the least-squares design. */
function addTrack(model, job, knownDesign) {
  const start = geometryOf(fitLeastSquares(job).map((vertex) => ({ ...vertex, radius: null })));
  const heights = start.vertices.map(() => model.addColumn(-Infinity, Infinity));
  const gradients = addGrades(model, job.setup, start, heights);
  const choicesByVertex = addCurves(model, job.setup, start, gradients, knownDesign && geometryOf(knownDesign));
  const track = { job, start, heights, choicesByVertex };
  addPoints(model, track);
  return track;
}

function designFrom(values, { job, start, heights, choicesByVertex }) {
  const { minRadius, maxRadius } = job.setup.rules;
  return start.vertices.map(({ chainage, elevation }, vertex) => {
    const curve = choicesByVertex[vertex].find(({ chosen, tangentM }) => values[chosen] > 0.5 && tangentM > 0);
    const radiusM = curve && (2 * curve.tangentM * PERMILLE) / Math.abs(values[curve.change]);
    const radius = curve ? Math.min(Math.max(radiusM, minRadius), maxRadius) : null;
    return { chainage, elevation: elevation + values[heights[vertex]], radius };
  });
}

/**
 * The general solver's answer: the whole group as one MILP, with a binary for each tangent length,
 * at which a curve's offsets are linear in the levels. It has the rules that the benchmark's cases
 * use: no locks, ignored points or optional rules. The designs are null where none was found in time.
 * Given the designs `withCurvesOf`, it keeps their curves' senses and tangent lengths, which leaves one LP.
 */
export async function fitGroupByMilp({ jobs, ties }, limitSeconds, withCurvesOf = []) {
  highs ??= await loadHighs();
  const model = createModel();
  const tracks = jobs.map((job, member) => addTrack(model, job, withCurvesOf[member]));
  for (const tie of ties) addTie(model, tie, tracks[tie.tracks[0]], tracks[tie.tracks[1]]);
  return highs.withModel((solver) => {
    solver.options.set({ output_flag: false, mip_rel_gap: STOPPING_GAP, time_limit: limitSeconds });
    solver.passModel(model.build());
    const timedOut = solver.run().modelStatus === highs.constants.modelStatus.timeLimit;
    const found = solver.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
    const values = found && solver.getSolution().colValue;
    return { designs: values ? tracks.map((track) => designFrom(values, track)) : null, timedOut };
  });
}

export async function fitByMilp(job, limitSeconds) {
  const { designs, timedOut } = await fitGroupByMilp({ jobs: [job], ties: [] }, limitSeconds);
  return { design: designs?.[0] ?? null, timedOut };
}
