import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { piecesOf } from '../markup';

/** The TeX is the lessons' own, never a user's. */
export function Formula({ tex, display = false }: { tex: string; display?: boolean }): ReactElement {
  const html = useMemo(() => katex.renderToString(display ? `\\displaystyle ${tex}` : tex), [tex, display]);
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Prose({ text, figure }: { text: string; figure?: (name: string) => ReactNode }): ReactNode[] {
  return piecesOf(text).map((piece, i) => {
    if (typeof piece === 'string') return piece;
    return 'tex' in piece ? <Formula key={i} tex={piece.tex} /> : <span key={i}>{figure?.(piece.figure)}</span>;
  });
}
