import { onDemand } from '../../ui/onDemand';
import { subTabs } from '../subTabs';
import { ConcreteUnderlay } from './ConcreteViews';
import { DesignInputs } from './DesignInputs';
import { DesignResults } from './DesignResults';
import { DesignOverlay } from './Plates';

export const {
  left: DesignLeft,
  right: DesignRight,
  underlay: DesignUnderlay,
  overlay: DesignDrawing,
} = subTabs('design', {
  check: {
    name: 'Check',
    asks: 'Is it adequate, by a design code?',
    picture: 'M12 3h16M12 19h16M20 3v16M36 12l5 5l9-12',
    left: DesignInputs,
    right: DesignResults,
    underlay: ConcreteUnderlay,
    overlay: DesignOverlay,
  },
  optimise: {
    name: 'Optimise',
    asks: 'Could it be lighter, or stiffer?',
    picture: 'M4 3h16v16h-16zM25 11h9m-3-3l3 3l-3 3M40 3h16M40 19h16M48 3v16',
    left: onDemand(() => import('../optimise/OptimiseInputs'), 'OptimiseInputs'),
    right: onDemand(() => import('../optimise/OptimiseResults'), 'OptimiseResults'),
    overlay: onDemand(() => import('../optimise/OptimiseDrawing'), 'OptimiseOverlay'),
  },
});
