import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { withField, withPart, type Item } from '../../../document/edit/items';
import { pliesAtAngles } from '../../../document/edit/laminate';
import type { Ply } from '../../../document/materials/plies';
import { tidy } from '../../../document/rounding';
import type { Region, SectionDocument, Skin as SkinEntry } from '../../../document/schema';
import { apply } from '../../editor/tools/apply';
import { Button, IconButton } from '../../ui/Button';
import { NumberRow } from '../../ui/NumberField';
import { SelectRow } from '../../ui/Select';
import { PlyStack } from './Plies';

const SIDES = [
  { value: 'both', label: 'Both' },
  { value: 'upper', label: 'Upper' },
  { value: 'lower', label: 'Lower' },
] as const;

/** An airfoil's plies: the skin all round, zones along the chord that have their own, and webs. `size` is its chord. */
export function Skin({ region, item, size }: { region: Region; item: Item; size: number }): ReactElement {
  const { skin } = region;
  const withSkin = (doc: SectionDocument, next?: SkinEntry): SectionDocument =>
    withPart(doc, item, { ...withField(region, 'skin', next), material: next?.plies[0].material ?? region.material });
  const store = (next?: SkinEntry): boolean => apply((doc) => withSkin(doc, next));
  const first: Ply = { material: region.material, thickness: tidy(Number((size / 200).toPrecision(1))), angle: 0 };
  if (!skin) {
    return (
      <>
        <Button icon={Plus} onClick={() => store({ plies: [first] })}>
          Lay a skin
        </Button>
        <p className="muted">Makes an airfoil hollow, with plies laid inwards from its surface.</p>
      </>
    );
  }
  const { zones = [], webs = [] } = skin;
  const stack = (name: string, plies: Ply[], put: (plies: Ply[]) => SkinEntry | undefined): ReactElement => (
    <PlyStack
      name={name}
      plies={plies}
      first={first}
      put={(doc, next) => withSkin(doc, put(next))}
      atAngles={(angles) => pliesAtAngles(plies, angles, first)}
    />
  );
  const listed = <Key extends 'zones' | 'webs'>(key: Key, own: NonNullable<SkinEntry[Key]>): SkinEntry =>
    withField(skin, key, own.length > 0 ? own : undefined);
  const headed = (title: string, remove: () => void, body: ReactNode): ReactElement => (
    <div key={title} className="stack" role="group" aria-label={title}>
      <div className="skin-head">
        <span className="field-label">{title}</span>
        <IconButton icon={Trash2} label={`Remove ${title.toLowerCase()}`} onClick={remove} />
      </div>
      {body}
    </div>
  );
  const share = (
    label: string,
    value: number,
    [least, most]: number[],
    onChange: (value: number) => void,
  ): ReactElement => (
    <NumberRow
      label={label}
      unit="%"
      value={value}
      check={(own) =>
        own >= least && own <= most ? undefined : `It has to be from ${least} to ${most}% of the chord.`
      }
      onChange={onChange}
    />
  );
  return (
    <>
      {stack('', skin.plies, (plies) => (plies.length > 0 ? { ...skin, plies } : undefined))}
      {zones.map((zone, i) => {
        const put = (next?: typeof zone): SkinEntry =>
          listed('zones', next ? zones.with(i, next) : zones.toSpliced(i, 1));
        return headed(
          `Zone ${i + 1}`,
          () => store(put()),
          <>
            {share('From', zone.from, [0, zone.to - 1], (from) => store(put({ ...zone, from })))}
            {share('To', zone.to, [zone.from + 1, 100], (to) => store(put({ ...zone, to })))}
            <SelectRow
              label="Side"
              value={zone.side ?? 'both'}
              options={SIDES}
              onChange={(side) => store(put(withField(zone, 'side', side === 'both' ? undefined : side)))}
            />
            {stack(` of zone ${i + 1}`, zone.plies, (plies) => put(plies.length > 0 ? { ...zone, plies } : undefined))}
          </>,
        );
      })}
      {webs.map((web, i) => {
        const put = (next?: typeof web): SkinEntry => listed('webs', next ? webs.with(i, next) : webs.toSpliced(i, 1));
        return headed(
          `Web ${i + 1}`,
          () => store(put()),
          <>
            {share('At', web.at, [1, 99], (at) => store(put({ ...web, at })))}
            {stack(` of web ${i + 1}`, web.plies, (plies) => put(plies.length > 0 ? { ...web, plies } : undefined))}
          </>,
        );
      })}
      <div className="ply-actions">
        <Button
          icon={Plus}
          onClick={() => {
            const cap = { ...skin.plies[0], thickness: tidy(2 * first.thickness), angle: 0 };
            store(listed('zones', [...zones, { from: 20, to: 45, plies: [...skin.plies, cap] }]));
          }}
        >
          Spar caps
        </Button>
        <Button
          icon={Plus}
          onClick={() =>
            store(listed('webs', [...webs, { at: Math.min(90, 25 + 15 * webs.length), plies: skin.plies }]))
          }
        >
          Web
        </Button>
      </div>
      <p className="muted">
        The first ply is outermost. A positive angle leans the fibres, as they come towards you, anticlockwise round the
        airfoil. A zone’s plies take the place of the skin’s.
      </p>
    </>
  );
}
