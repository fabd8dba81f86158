import { EllipsisVertical } from 'lucide-react';
import { useShallow } from 'zustand/shallow';
import { phrase } from '../../profile/phrase';
import { findDesign } from '../../project/project';
import { trackOf, useDocument } from '../../store/document';
import { Menu } from '../controls/menu';
import { useWords } from '../use-words';
import { activateDesign, designMenuItems, hidingLabel, setDesignHidden } from './design-actions';
import { DesignFacts } from './design-facts';
import { DesignQuantities } from './design-quantities';
import { DesignVerdict } from './design-verdict';
import { Swatch } from './swatch';

export function DesignRow({ id }: { id: string }) {
  const words = useWords();
  const { name, colour, hidden, isActive } = useDocument(
    useShallow((state) => {
      const track = trackOf(state);
      const { name = '', colour = 0, hidden = false } = findDesign(track, id) ?? {};
      return { name, colour, hidden, isActive: track.activeDesignId === id };
    }),
  );
  const hiding = `${words(hidingLabel(hidden))}: ${name}`;
  return (
    <li className={`design-row ${isActive ? 'design-row-active' : ''} ${hidden ? 'design-row-hidden' : ''}`}>
      <button
        type="button"
        className="design-swatch"
        aria-label={hiding}
        title={hiding}
        onClick={() => setDesignHidden(id, !hidden)}
      >
        <Swatch colour={colour} isHollow={hidden} />
      </button>
      <button type="button" className="design-main" aria-current={isActive} onClick={() => activateDesign(id)}>
        <span className="design-name" title={name}>
          {name}
        </span>
        <DesignVerdict id={id} />
      </button>
      <Menu
        iconOnly
        icon={EllipsisVertical}
        label={phrase(`Actions for ${name}`, `“${name}”的操作`)}
        items={() => designMenuItems(id)}
      />
      {isActive && <DesignQuantities id={id} />}
      <DesignFacts id={id} isActive={isActive} />
    </li>
  );
}
