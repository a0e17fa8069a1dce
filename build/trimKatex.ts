import type { Plugin } from 'vite';

/** The families that the lessons' formulas are set in. */
const KATEX_FONTS = /KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)/;

/** KaTeX brings 20 fonts in three formats, all of which would be cached for offline use. This keeps the few in use. */
export function trimKatex(): Plugin {
  return {
    name: 'trim-katex',
    enforce: 'pre',
    transform: {
      filter: { id: /\/katex\.min\.css$/ },
      handler: (code) =>
        code.replace(/@font-face\{.*?\}/g, (face) =>
          KATEX_FONTS.test(face) ? face.replace(/,url\(.*?\) format\(.*?\)/g, '') : '',
        ),
    },
  };
}
