import type { ReactElement } from 'react';
import type { GalleryMode } from '../../../engine/beam/modes/gallery';
import { formatNumber } from '../../../formats/display/figures';
import { Symbols } from '../../format/Symbols';
import { useFormat } from '../../format/useFormat';
import type { Reading } from '../../../formats/display/reading';
import { Readings } from '../../readings/Readings';
import '../../readings/keyResults.css';
import { Group } from '../../ui/Group';
import { useGallery } from './gallery';
import './modes.css';
import { modeKey, modeMeaning, modeName, modeNumber } from '../../../formats/display/modeWords';

const ABOUT_DECAY = {
  meaning: 'Left to itself, the mode falls to 1/e, or 37%, over this length. After three such lengths 5% is left.',
  use: 'Within about that distance of a support or a concentrated load, a theory without the mode is wrong. In a beam, modes act on each other, so it is a guide.',
};

export function ModeResults(): ReactElement {
  const { gallery, mode, isStale } = useGallery();
  const format = useFormat(gallery?.units);
  if (!gallery || !mode) return <div data-results="none" />;
  const decayOf = ({ decay }: GalleryMode): number => decay * gallery.frame.scale;
  const family = gallery.modes.filter(({ cause }) => cause === mode.cause);
  const longest = Math.max(...family.map(decayOf));
  const readings: Reading[] = [
    { id: 'decay', name: 'Decay length', quantity: 'length', value: decayOf(mode), digits: 3, about: ABOUT_DECAY },
    {
      id: 'decayOverSize',
      name: 'In section sizes',
      quantity: 'number',
      value: mode.decay / gallery.size,
      digits: 3,
      about: {
        meaning: 'The decay length over the longer side of the section.',
        use: 'Saint-Venant’s principle expects less than 1. Thin walls carry some modes much farther.',
      },
    },
  ];
  return (
    <div data-results={isStale ? 'stale' : gallery.final ? 'final' : 'provisional'}>
      <div className="results-key">
        <div className="results-head">
          <h2>
            <Symbols text={modeName(mode)} />
          </h2>
          <span className="muted">{isStale && 'Out of date'}</span>
        </div>
        <p className="mode-meaning">
          <Symbols text={modeMeaning(mode)} />
        </p>
        <Readings readings={readings} format={format} layout="tiles" />
      </div>
      <Group title={`Decay lengths, ${format.unit('length')}`}>
        <ol className="mode-decays">
          {family.map((own) => (
            <li key={modeKey(own)} aria-current={own === mode}>
              <span>{modeNumber(own)}</span>
              <span className="mode-bar" style={{ width: `${(100 * decayOf(own)) / longest}%` }} />
              <span className="figures">{formatNumber(format.toDisplay(decayOf(own), 'length'), 0, 3)}</span>
            </li>
          ))}
        </ol>
      </Group>
    </div>
  );
}
