import { phrase } from '../../profile/phrase';
import { formatFixed } from '../../profile/units';
import { compareIndices, MAIN_CURVE_NOTE } from '../../project/comparison';
import { Swatch } from '../panels/swatch';
import { CopyButton } from '../tables/grid/copy-button';
import { useWords } from '../use-words';
import type { Compared } from './compared';

/** The paper's Table 1. */
export function IndexTable({ track, designs }: Compared) {
  const words = useWords();
  const title = words(phrase('Comparison of the designs', '方案对比'));
  const rows = compareIndices(track, designs).map(({ id, label, unit, decimals, values }) => ({
    id,
    heading: unit ? `${words(label)} (${unit})` : words(label),
    texts: values.map((value) => (value === null ? '' : formatFixed(value, decimals))),
  }));
  const cells = () => [
    ['', ...designs.map(({ name }) => name)],
    ...rows.map(({ heading, texts }) => [heading, ...texts]),
  ];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="compare-indices" tabIndex={0} aria-label={title}>
      <table aria-label={title}>
        <thead>
          <tr>
            <td>
              <CopyButton cells={cells} />
            </td>
            {designs.map(({ id, name, colour }) => (
              <th key={id} scope="col" title={name}>
                <Swatch colour={colour} /> {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, heading, texts }) => (
            <tr key={id} className={`compare-row-${id}`}>
              <th scope="row">{heading}</th>
              {texts.map((text, at) => (
                <td
                  key={designs[at].id}
                  className={id === 'violations' && text !== '0' ? 'compare-violation' : undefined}
                >
                  {text || '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">{words(MAIN_CURVE_NOTE)}</p>
    </section>
  );
}
