import { useState } from 'react';
import { phrase } from '../../profile/phrase';
import type { NamedDesign } from '../../project/project';
import { Button } from '../controls/button';
import { Menu } from '../controls/menu';
import { Select } from '../controls/select';
import { useSize } from '../controls/use-size';
import { chooseBaseline } from '../panels/design-actions';
import { useAffordableTrack } from '../shell/use-finished-track';
import { useWords } from '../use-words';
import { designOptions } from './compared';
import { DifferencePlot } from './difference-plot';
import { GradientTable } from './gradient-table';
import { HistogramPlot } from './histogram-plot';
import { IndexTable } from './index-table';
import './compare.css';

const VIEWS = [
  { name: phrase('Gradients', '坡度'), Part: GradientTable },
  { name: phrase('Difference', '高程差'), Part: DifferencePlot },
  { name: phrase('Histogram', '直方图'), Part: HistogramPlot },
];

/** Rough widths in pixels, to tell whether a view fits beside the table of indices. */
const WIDTHS = { headings: 280, design: 90, view: 330 };

const NOTHING = phrase('Fit or choose a design to compare.', '请先拟合或选择要对比的方案。');

export function CompareTab() {
  const words = useWords();
  const track = useAffordableTrack();
  const [ref, { width }] = useSize();
  const [chosenView, setView] = useState<(typeof VIEWS)[number] | null>(null);
  // Until the user chooses, the designs on the chart are the ones compared.
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const isChosen = ({ id, hidden }: NamedDesign) => choices[id] ?? !hidden;
  const designs = track.designs.filter(isChosen);
  if (track.designs.length === 0) return <p className="dock-empty">{words(NOTHING)}</p>;

  const choiceItems = track.designs.map((design) => ({
    label: phrase(design.name, design.name),
    checked: isChosen(design),
    run: () => setChoices({ ...choices, [design.id]: !isChosen(design) }),
  }));
  const [chosen, all] = [designs.length, track.designs.length];
  const fitsBoth = width >= WIDTHS.headings + chosen * WIDTHS.design + WIDTHS.view;
  const view = chosenView ?? (fitsBoth ? VIEWS[0] : null);
  return (
    <>
      <div ref={ref} className="dock-tools">
        <Menu label={phrase(`Compare ${chosen} of ${all}`, `对比 ${chosen} / ${all} 个方案`)} items={choiceItems} />
        <Select
          className="compare-baseline"
          label={phrase('Baseline', '基准')}
          value={track.baselineDesignId ?? ''}
          options={designOptions(track.designs)}
          onChange={chooseBaseline}
        />
        <span className="toolbar-space" />
        {!fitsBoth && (
          <Button variant="quiet" aria-pressed={view === null} onClick={() => setView(null)}>
            {words(phrase('Indices', '指标'))}
          </Button>
        )}
        {VIEWS.map((option) => (
          <Button key={option.name.en} variant="quiet" aria-pressed={option === view} onClick={() => setView(option)}>
            {words(option.name)}
          </Button>
        ))}
      </div>
      {chosen === 0 ? (
        <p className="dock-empty">{words(NOTHING)}</p>
      ) : (
        <div className="compare">
          {(fitsBoth || !view) && <IndexTable track={track} designs={designs} />}
          {view && (
            <div className="compare-view">
              <view.Part track={track} designs={designs} />
            </div>
          )}
        </div>
      )}
    </>
  );
}
