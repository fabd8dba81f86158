import type { ComponentProps } from 'react';
import { useDocument } from '../../store/document';
import { lazyComponent } from '../controls/lazy-component';

const LazyTieTo = lazyComponent(async () => (await import('./tie-to')).TieTo);

/** A project of one track neither shows this nor loads its code. */
export function TieToOtherTrack(props: ComponentProps<typeof LazyTieTo>) {
  return useDocument(({ finished }) => finished.tracks.length > 1) && <LazyTieTo {...props} />;
}
