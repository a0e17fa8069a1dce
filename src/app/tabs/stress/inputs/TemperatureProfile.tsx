import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { withField } from '../../../../document/edit/items';
import { profileFor, PROFILES, withExpansions, type Profile } from '../../../../document/edit/temperature';
import { tidy } from '../../../../document/rounding';
import type { SectionDocument } from '../../../../document/schema';
import { LIMITS } from '../../../../engine/limits';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { Button, IconButton } from '../../../ui/Button';
import { NumberField } from '../../../ui/NumberField';
import { SelectRow } from '../../../ui/Select';

const NAMES = Object.keys(PROFILES) as (keyof typeof PROFILES)[];

/** `taken` sees to it that some case takes the free strains. */
export function TemperatureProfile({ taken }: { taken: (doc: SectionDocument) => SectionDocument }): ReactElement {
  const [doc, format] = [useDocument(({ document }) => document), useFormat()];
  const profile = doc.temperatureProfile ?? [];
  const set = (to: Profile): void =>
    useDocument.getState().edit((before) => {
      const after = withField(before, 'temperatureProfile', to.length > 0 ? to : undefined);
      return to.length > 0 && profile.length === 0 ? taken(withExpansions(after)) : after;
    });
  const name =
    profile.length === 0 ? 'none' : (NAMES.find((own) => String(profileFor(doc, own)) === String(profile)) ?? 'own');
  /** In the middle of its longest stretch. */
  function addPoint(): void {
    const gaps = profile.slice(1).map(([y], i) => Math.abs(y - profile[i][0]));
    const i = Math.max(0, gaps.indexOf(Math.max(...gaps)));
    const [a, b = a] = profile.slice(i);
    set(profile.toSpliced(i + 1, 0, [tidy((a[0] + b[0]) / 2), tidy((a[1] + b[1]) / 2)]));
  }
  const rows = profile.map(([y, kelvin], i) => (
    <div key={i} className="row">
      <NumberField
        label={`Height of temperature ${i + 1}`}
        prefix={format.label('y')}
        quantity="length"
        digits={6}
        value={y}
        onChange={(to) => set(profile.with(i, [to, kelvin]))}
      />
      <NumberField
        label={`Temperature ${i + 1} in kelvin`}
        unit="K"
        value={kelvin}
        onChange={(to) => set(profile.with(i, [y, to]))}
      />
      <IconButton icon={X} label={`Remove temperature ${i + 1}`} onClick={() => set(profile.toSpliced(i, 1))} />
    </div>
  ));
  return (
    <>
      <SelectRow
        caption="Over the depth"
        label="Temperature over the depth"
        value={name}
        options={[
          { value: 'none', label: 'None' },
          ...NAMES.map((own) => ({ value: own, label: own })),
          ...(name === 'own' ? [{ value: name, label: 'Your own' }] : []),
        ]}
        onChange={(own) => own !== 'own' && set(own === 'none' ? [] : profileFor(doc, own as keyof typeof PROFILES))}
      />
      {profile[0]?.[0] > profile[profile.length - 1]?.[0] ? rows : rows.reverse()}
      {profile.length > 0 && (
        <Button variant="quiet" icon={Plus} disabled={profile.length >= LIMITS.temperatures} onClick={addPoint}>
          Add a point
        </Button>
      )}
    </>
  );
}
