/** Splits a lesson's text at its `$TeX$` and its `@figures`. A number keeps its unit on its line. */
export function piecesOf(text: string): (string | { tex: string } | { figure: string })[] {
  return text.split(/(\$[^$]+\$|@\w+)/).map((piece, i) => {
    if (i % 2 === 0) return piece.replace(/(\d) (mm|m|kN|kNm)\b/g, '$1\u00a0$2');
    return piece.startsWith('$') ? { tex: piece.slice(1, -1) } : { figure: piece.slice(1) };
  });
}
