import type { ReactElement } from 'react';
import { FileHost } from './files/FileHost';
import { Shell } from './shell/Shell';
import { isEmbedded } from './state/address';
import { Toaster } from './ui/Toaster';
import { TooltipProvider } from './ui/Tooltip';

export function App(): ReactElement {
  return (
    <TooltipProvider>
      <Shell />
      {!isEmbedded && <FileHost />}
      <Toaster />
    </TooltipProvider>
  );
}
