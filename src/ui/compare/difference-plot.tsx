import { useState } from 'react';
import { formatChainage } from '../../profile/chainage-text';
import { phrase } from '../../profile/phrase';
import { surveyExtent } from '../../profile/survey';
import { formatCm } from '../../profile/units';
import { assess } from '../../project/assess';
import { findDesign } from '../../project/project';
import { designColour } from '../controls/design-colour';
import { Select } from '../controls/select';
import { dataRange, type XySeries } from '../controls/xy-series';
import { useWords } from '../use-words';
import { type Compared, designOptions } from './compared';
import { FillingPlot } from './filling-plot';
import { levelDifference } from './lift-plots';

export function DifferencePlot({ track }: Compared) {
  const words = useWords();
  const [designId, setDesignId] = useState<string | null>(null);
  const [otherId, setOtherId] = useState<string | null>(null);
  const other = findDesign(track, otherId) ?? findDesign(track, track.baselineDesignId) ?? track.designs[0];
  const rest = track.designs.filter((candidate) => candidate !== other);
  const design =
    findDesign(track, designId) ?? rest.find(({ id }) => id === track.activeDesignId) ?? rest.at(-1) ?? other;
  const [liftsM, otherLiftsM] = [design, other].map(({ vertices }) => assess(vertices, track).liftsM);
  const points = levelDifference(track.survey.chainagesM, liftsM, otherLiftsM);
  const series: XySeries[] = [{ id: 'difference', kind: 'line', colour: designColour(design.colour), points }];
  const [lowCm, highCm] = dataRange(series, 'y');
  const largest = points.reduce((most, point) => (Math.abs(point.y) > Math.abs(most.y) ? point : most), points[0]);
  const at = (chainageM: number) => formatChainage(chainageM, track.stationing, 0);
  const { from, to } = surveyExtent(track.survey);
  const options = designOptions(track.designs);
  const caption = largest
    ? phrase(
        `Most: ${formatCm(largest.y / 100)} at ${at(largest.x)}`,
        `最大 ${formatCm(largest.y / 100)}，位于 ${at(largest.x)}`,
      )
    : phrase('They share no point.', '两方案没有共同的测点。');
  return (
    <>
      <FillingPlot
        label={phrase(`${design.name} minus ${other.name}`, `${design.name} 减 ${other.name}`)}
        x={{ label: caption, domain: [from, to], format: at }}
        y={{
          label: phrase('Difference in level (cm)', '高程差 (cm)'),
          domain: [Math.min(lowCm, 0), Math.max(highCm, 0)],
        }}
        series={series}
      />
      <div className="compare-caption compare-pair">
        <Select label={phrase('Design', '方案')} hideLabel value={design.id} options={options} onChange={setDesignId} />
        <span className="muted">{words(phrase('minus', '减'))}</span>
        <Select
          label={phrase('Design subtracted', '被减去的方案')}
          hideLabel
          value={other.id}
          options={options}
          onChange={setOtherId}
        />
      </div>
    </>
  );
}
