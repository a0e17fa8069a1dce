import { Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui/Button';
import { togglePresentation } from './entrance';

export const PRESENT_ID = 'present';

export function PresentButton(): ReactElement {
  return (
    <IconButton id={PRESENT_ID} icon={Presentation} label="Present" shortcut="Shift+P" onClick={togglePresentation} />
  );
}
