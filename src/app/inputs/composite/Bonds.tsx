import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { withField } from '../../../document/edit/items';
import { named, piecesOf, withNewBond } from '../../../document/edit/stages';
import type { BondEntry } from '../../../document/historySchema';
import type { SectionDocument } from '../../../document/schema';
import { LIMITS } from '../../../engine/limits';
import { useDocument } from '../../state/document';
import { Button, IconButton } from '../../ui/Button';
import { NumberRow } from '../../ui/NumberField';
import { SelectRow } from '../../ui/Select';

function withBonds(doc: SectionDocument, bonds: BondEntry[]): SectionDocument {
  return withField(doc, 'bonds', bonds.length > 0 ? bonds : undefined);
}

export function Bonds(): ReactElement {
  const doc = useDocument((state) => state.document);
  const { edit } = useDocument.getState();
  const { bonds = [] } = doc;
  const pieces = piecesOf(doc).filter(({ isSecond }) => !isSecond);
  const options = pieces.map(({ label }, i) => ({ value: String(i), label }));
  return (
    <>
      {bonds.length === 0 && (
        <p className="muted">Parts that share an edge act as one. A bond lets them slip, and break apart.</p>
      )}
      {bonds.map((bond, b) => {
        const title = `Bond ${b + 1}`;
        const store = (next: BondEntry, within = doc): void => edit(() => withBonds(within, bonds.with(b, next)));
        const side = (caption: string, end: number): ReactElement => {
          const index = pieces.findIndex(({ name }) => name === bond.between[end]);
          function choose(value: string): void {
            const [renamed, name] = named(doc, pieces[Number(value)]);
            store({ ...bond, between: bond.between.with(end, name) as BondEntry['between'] }, renamed);
          }
          const unknown = index < 0 ? [{ value: '-1', label: `${bond.between[end]} (missing)` }] : [];
          return (
            <SelectRow
              caption={caption}
              label={`${title}: ${caption}`}
              value={String(index)}
              options={[...unknown, ...options]}
              onChange={choose}
            />
          );
        };
        const field = (caption: string, key: Exclude<keyof BondEntry, 'between'>) =>
          ({
            caption,
            label: `${title}: ${caption}`,
            positive: true,
            digits: 5,
            value: bond[key],
            onChange: (value: number) => store({ ...bond, [key]: value }),
          }) as const;
        const { strength, toughness, peel, ...elastic } = bond;
        return (
          <div key={b} className="stack entry">
            <div className="row">
              <h3>{title}</h3>
              <IconButton
                icon={X}
                label={`Remove bond ${b + 1}`}
                onClick={() => edit(() => withBonds(doc, bonds.toSpliced(b, 1)))}
              />
            </div>
            {side('Between', 0)}
            {side('And', 1)}
            <NumberRow {...field('Stiffness', 'stiffness')} quantity="slipModulus" />
            <NumberRow
              {...field('Strength', 'strength')}
              quantity="stress"
              placeholder="none"
              onClear={() => strength && store(elastic)}
            />
            {strength !== undefined && (
              <>
                <NumberRow
                  {...field('Toughness', 'toughness')}
                  quantity="toughness"
                  placeholder="none"
                  onClear={() => toughness && store(withField(bond, 'toughness', undefined))}
                />
                <NumberRow
                  {...field('Peel strength', 'peel')}
                  quantity="stress"
                  placeholder="none"
                  onClear={() => peel && store(withField(bond, 'peel', undefined))}
                />
              </>
            )}
          </div>
        );
      })}
      <Button
        icon={Plus}
        disabled={bonds.length >= LIMITS.bonds || pieces.length === 0}
        onClick={() => edit(withNewBond)}
      >
        Add a bond
      </Button>
    </>
  );
}
