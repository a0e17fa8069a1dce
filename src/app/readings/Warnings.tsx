import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Warning } from '../../engine/problems';
import './warnings.css';

export function Warnings({ warnings }: { warnings: Warning[] }): ReactElement | null {
  if (warnings.length === 0) return null;
  return (
    <ul className="warnings" aria-label="Warnings">
      {warnings.map(({ code, message }) => (
        <li key={code} data-warning={code}>
          <TriangleAlert />
          <span>{message}</span>
        </li>
      ))}
    </ul>
  );
}
