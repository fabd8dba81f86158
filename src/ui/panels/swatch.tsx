import { designColour } from '../controls/design-colour';
import './swatch.css';

/** A design's colour; a ring for a hidden one. */
export function Swatch({ colour, isHollow = false }: { colour: number; isHollow?: boolean }) {
  return <span className={`swatch ${isHollow ? 'swatch-hollow' : ''}`} style={{ color: designColour(colour) }} />;
}
