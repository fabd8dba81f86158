import loadHighs from 'highs';
import { fitLeastSquares } from '../../src/fit/least-squares';
import { geometryOf, levelsAtM } from '../../src/profile/geometry';
import { corridorOf, curveRoomM, maxGradientPermille } from '../../src/profile/limits';
import { pinnedLevelM } from '../../src/profile/setup';
import { firstAbove } from '../../src/profile/sorted';
import { PERMILLE } from '../../src/profile/units';

const TANGENT_LENGTHS = 10;
/** Each change of gradient stays this near the least-squares one, which spares the solver most of its choices. */
const CHANGE_REACH_PERMILLE = 1.5;
/** Keeps the solver's own tolerances on the legal side of the curve threshold. */
const THRESHOLD_MARGIN_PERMILLE = 1e-4;
/** The accuracy asked of the optimal fit. */
const STOPPING_GAP = 0.002;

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
function choicesAt({ rules, zones }, { chainagesM, slopes }, pvi) {
  const guess = (slopes[pvi] - slopes[pvi - 1]) * PERMILLE;
  const [low, high] = [guess - CHANGE_REACH_PERMILLE, guess + CHANGE_REACH_PERMILLE];
  const plainMost = rules.curveThreshold - THRESHOLD_MARGIN_PERMILLE;
  const choices = [{ tangentM: 0, low: Math.max(low, -plainMost), high: Math.min(high, plainMost) }];
  const { behindM, aheadM } = curveRoomM(zones, chainagesM[pvi]);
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

/** Columns 0, 1, … are the vertices' heights above the least-squares design. */
function addGrades(model, setup, { chainagesM, slopes }) {
  for (const _ of chainagesM) model.addColumn(-Infinity, Infinity);
  return slopes.map((slope, grade) => {
    const perMetre = PERMILLE / (chainagesM[grade + 1] - chainagesM[grade]);
    const most = maxGradientPermille(setup, chainagesM[grade], chainagesM[grade + 1]);
    const gradient = model.addColumn(-most, most);
    const terms = [
      [gradient, 1],
      [grade, perMetre],
      [grade + 1, -perMetre],
    ];
    model.addRow(slope * PERMILLE, terms, slope * PERMILLE);
    return gradient;
  });
}

function addCurves(model, setup, start, gradients) {
  const byVertex = start.vertices.map(() => []);
  for (let pvi = 1; pvi < gradients.length; pvi++) {
    byVertex[pvi] = choicesAt(setup, start, pvi).map(({ tangentM, low, high }) => {
      const chosen = model.addColumn(0, 1, { integer: true });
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

function addPoints(model, job, start, choicesByVertex) {
  const { chainagesM, elevationsM } = job.survey;
  const { maxRaiseM, maxLowerM } = corridorOf(job);
  const tangentLevelsM = levelsAtM(start, chainagesM);
  const pinned = [pinnedLevelM(job, 'start') !== null && 0, pinnedLevelM(job, 'end') !== null && chainagesM.length - 1];
  chainagesM.forEach((chainageM, point) => {
    const grade = Math.min(firstAbove(start.chainagesM, chainageM), start.slopes.length) - 1;
    const distancesM = [chainageM - start.chainagesM[grade], start.chainagesM[grade + 1] - chainageM];
    const terms = distancesM.flatMap((distanceM, side) => [
      [grade + side, 1 - distanceM / (distancesM[0] + distancesM[1])],
      ...choicesByVertex[grade + side]
        .filter(({ tangentM }) => tangentM > distanceM)
        .map(({ tangentM, change }) => [change, (tangentM - distanceM) ** 2 / (4 * tangentM) / PERMILLE]),
    ]);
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

function designFrom(values, { minRadius, maxRadius }, start, choicesByVertex) {
  return start.vertices.map(({ chainage, elevation }, vertex) => {
    const curve = choicesByVertex[vertex].find(({ chosen, tangentM }) => values[chosen] > 0.5 && tangentM > 0);
    const radiusM = curve && (2 * curve.tangentM * PERMILLE) / Math.abs(values[curve.change]);
    const radius = curve ? Math.min(Math.max(radiusM, minRadius), maxRadius) : null;
    return { chainage, elevation: elevation + values[vertex], radius };
  });
}

/**
 * The general solver's answer: the whole job as one MILP, with a binary for each tangent length,
 * at which a curve's offsets are linear in the levels. It has the rules that the benchmark's cases
 * use: no locks, ignored points or optional rules. The design is null where none was found in time.
 */
export async function fitByMilp(job, limitSeconds) {
  highs ??= await loadHighs();
  const start = geometryOf(fitLeastSquares(job).map((vertex) => ({ ...vertex, radius: null })));
  const model = createModel();
  const choicesByVertex = addCurves(model, job.setup, start, addGrades(model, job.setup, start));
  addPoints(model, job, start, choicesByVertex);
  return highs.withModel((solver) => {
    solver.options.set({ output_flag: false, mip_rel_gap: STOPPING_GAP, time_limit: limitSeconds });
    solver.passModel(model.build());
    const timedOut = solver.run().modelStatus === highs.constants.modelStatus.timeLimit;
    const found = solver.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
    const design = found ? designFrom(solver.getSolution().colValue, job.setup.rules, start, choicesByVertex) : null;
    return { design, timedOut };
  });
}
