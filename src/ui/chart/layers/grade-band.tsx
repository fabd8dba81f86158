import { type Geometry, gradeIndexAt } from '../../../profile/geometry';
import { phrase } from '../../../profile/phrase';
import { formatFixed, formatTrimmed, PERMILLE } from '../../../profile/units';
import { useWords } from '../../use-words';
import { crisp } from '../scene/columns';
import { textWidth } from '../scene/labels';
import { type Scene, spanOf } from '../scene/scene';

/** Grades narrower than this on average would only make a smear. */
const LEAST_GRADE_PX = 8;

/** Null where they are too crowded to draw. */
function gradesShown(scene: Scene, geometry: Geometry) {
  const [first, last] = [scene.shown.from, scene.shown.to].map((endM) => gradeIndexAt(geometry, endM));
  if ((last - first) * LEAST_GRADE_PX > scene.layout.right - scene.layout.left) return null;
  const grades = [];
  for (let index = first; index <= last; index++) {
    const [from, to] = [geometry.chainagesM[index], geometry.chainagesM[index + 1]];
    const span = spanOf(scene, { from, to });
    if (!span) continue;
    grades.push({ index, ...span, lengthM: to - from, permille: geometry.slopes[index] * PERMILLE });
  }
  return grades;
}

/** The traditional band: a sloping line for each grade, with its gradient above and its length below. */
export function GradeBand({ scene }: { scene: Scene }) {
  const words = useWords();
  const { left, width, gradeBand: row } = scene.layout;
  const grades = scene.active ? gradesShown(scene, scene.active.geometry) : [];
  const middle = (row.top + row.bottom) / 2;
  let [dividers, slopes] = ['', ''];
  const labels = (grades ?? []).flatMap(({ index, left, right, lengthM, permille }) => {
    const gradient = formatFixed(permille, 2).replace('-', '−');
    const rise = Math.sign(Number(formatFixed(permille, 2)));
    const room = right - left;
    const length = formatTrimmed(lengthM, room > 90 ? 2 : 0);
    const textPx = Math.max(textWidth(gradient), textWidth(length));
    const isLabelled = room > textPx + 2;
    // With room, the figures take the corners that the line leaves free; without, the line flattens between them.
    const isRoomy = room > textPx * 3.4;
    const reach = rise * (isRoomy || !isLabelled ? middle - row.top - 3 : 3);
    const aside = isRoomy ? (rise * room) / 4 : 0;
    dividers += `M${crisp(left)},${row.top}V${row.bottom}M${crisp(right)},${row.top}V${row.bottom}`;
    slopes += `M${left},${middle + reach}L${right},${middle - reach}`;
    return isLabelled ? [{ index, x: (left + right) / 2, aside, gradient, length }] : [];
  });
  return (
    <g className="chart-band" data-testid="grade-band">
      <path className="chart-rule" d={`${dividers}M0,${crisp(row.bottom)}H${width}`} />
      <path className="chart-slopes" d={slopes} />
      <text className="chart-band-title" x={left - 5} y={row.top + 13}>
        {words(phrase('Gradient ‰', '坡度 ‰'))}
      </text>
      <text className="chart-band-title" x={left - 5} y={row.bottom - 4}>
        {words(phrase('Length m', '坡长 m'))}
      </text>
      {!grades && (
        <text x={(left + width) / 2} y={middle + 4}>
          {words(phrase('Zoom in to read the grades', '放大后可查看各坡段'))}
        </text>
      )}
      {labels.map(({ index, x, aside, gradient, length }) => (
        <g key={index}>
          <text className="chart-strong" x={x - aside} y={row.top + 12}>
            {gradient}
          </text>
          <text x={x + aside} y={row.bottom - 3}>
            {length}
          </text>
        </g>
      ))}
    </g>
  );
}
