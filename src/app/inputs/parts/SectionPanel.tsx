import { Fragment, type ReactElement } from 'react';
import { isPartList } from '../../../document/edit/itemKinds';
import { allItems, itemKey } from '../../../document/edit/items';
import { hasConcrete } from '../../../document/materials/materialEdits';
import { figuresFor } from '../../editor/figures/figures';
import { useDocument } from '../../state/document';
import { useSelection } from '../../state/selection';
import { Group } from '../../ui/Group';
import { onDemand } from '../../ui/onDemand';
import { BondsPanel } from '../composite/BondsPanel';
import { MaterialsPanel } from '../material/MaterialsPanel';
import { AddShape } from '../shape/AddShape';
import { EdgeGroup } from './EdgeGroup';
import { PartGroup } from './PartGroup';
import { PartsList } from './PartsList';
import { VertexGroup } from './VertexGroup';
import './inspector.css';

const ShapePanel = onDemand(() => import('../shape/ShapePanel'), 'ShapePanel');
const Arrange = onDemand(() => import('./Arrange'), 'Arrange');
const VertexTable = onDemand(() => import('./VertexTable'), 'VertexTable');
const AddBars = onDemand(() => import('./Bars'), 'AddBars');
const Skin = onDemand(() => import('../composite/Skin'), 'Skin');
const Plies = onDemand(() => import('../composite/Plies'), 'Plies');

/** The properties of what is selected or, with nothing selected, of a section's only part. */
function Inspector(): ReactElement | null {
  const doc = useDocument((state) => state.document);
  const selection = useSelection();
  const all = allItems(doc).filter(({ list }) => list !== 'bars');
  const figures = figuresFor(doc, selection.items.length === 0 && all.length === 1 ? all : selection.items);
  if (figures.length === 0) return null;
  const only = figures.length === 1 ? figures[0] : undefined;
  const wall = only?.item.list === 'walls' && only.item.hole === undefined && doc.walls?.[only.item.index];
  const region = only?.item.list === 'regions' && only.item.hole === undefined && doc.regions?.[only.item.index];
  const isAirfoil =
    region && (region.skin || ('shape' in region ? region.shape.kind === 'naca' : region.outline.length > 20));
  const { vertices, edge } = selection;

  return (
    <>
      {vertices.length > 0 && (
        <VertexGroup key={`${itemKey(vertices[0].item)} ${vertices[0].vertex}`} refs={vertices} />
      )}
      {edge && only?.path?.edges[edge.vertex] && <EdgeGroup key={`edge ${edge.vertex}`} edge={edge} path={only.path} />}
      <Fragment key={only?.key}>
        {only?.shape && <ShapePanel index={only.item.index} />}
        <PartGroup figures={figures} />
        {region && isAirfoil && only && (
          <Group title="Airfoil plies" defaultOpen={region.skin !== undefined}>
            <Skin region={region} item={only.item} size={only.box[2] - only.box[0]} />
          </Group>
        )}
        {wall && only && (
          <Group title="Plies" defaultOpen={wall.plies !== undefined}>
            <Plies wall={wall} item={only.item} />
          </Group>
        )}
      </Fragment>
      {selection.items.length > 0 && <Arrange items={figures.map(({ item }) => item)} />}
      {only?.path && isPartList(only.item.list) && (
        <Group title="Vertex table" defaultOpen={false}>
          <VertexTable key={only.key} item={only.item} path={only.path} />
        </Group>
      )}
    </>
  );
}

export function SectionPanel(): ReactElement {
  const takesBars = useDocument(({ document }) => hasConcrete(document) || Boolean(document.bars?.length));
  return (
    <>
      <Group title="Parts">
        <PartsList />
        <AddShape />
      </Group>
      <Inspector />
      {takesBars && <AddBars />}
      <BondsPanel />
      <MaterialsPanel />
    </>
  );
}
