import { materialsInUse } from '../../document/materials/materialEdits';
import { stiffnessReadings } from '../results/matrixReadings';
import type { Chapter } from '../results/registry';
import { keyReadings, transformationText } from '../results/sectionReadings';
import { tiles } from './analysisChapters';
import { chapter, markup, note, type Content, type Markup } from './markup';
import { utilisationText, type Subject } from './subject';

// The chapters that are mostly words: the summary, the signs, and those at the end.

/** What a checker looks for first: the key numbers, the governing case, and whether there are warnings. */
export function summary(subject: Subject, chapters: readonly Chapter[]): Markup {
  const { analysis, format, hasFibres } = subject;
  const key = keyReadings(analysis.section);
  const readings = hasFibres ? [...stiffnessReadings(analysis.section).slice(0, 4), key[1]] : key;

  const transformation = transformationText(analysis.section, format.text);
  const count = [analysis, ...chapters].flatMap((own) => own.warnings).length;
  const warnings =
    count === 0
      ? 'There are no warnings.'
      : markup`<a href="#warnings">Read the ${count === 1 ? 'warning' : `${count} warnings`}</a> at the end.`;
  return markup`${tiles(readings, subject)}${transformation && note(transformation)}<p class="verdict">${verdict(subject)} ${warnings}</p>\n`;
}

function verdict({ analysis: { loads, stress }, format, caseName, place }: Subject): Content {
  if (loads.length === 0) return 'No load cases are given.';
  if (!stress.governing)
    return markup`<b class="over">The check is incomplete:</b> not every case has all of its stresses.`;
  const { by, value, load, material, at } = stress.governing;
  const where = `in ${material} at ${place(at)}, under “${caseName(load)}”${loads.length > 1 ? `, the worst of ${loads.length} cases` : ''}.`;
  return by === 'utilisation'
    ? markup`The greatest elastic utilisation is <b>${utilisationText(value)}</b>, ${where}`
    : markup`The section has no utilisation, so it has not been checked as a whole. The greatest von Mises stress is <b>${format.text(value, 'stress')}</b>, ${where}`;
}

export function signsChapter(subject: Subject): Markup {
  const { symbols, hasFibres } = subject;
  const points = [
    '{x} runs to the right, {y} up, and {z} along the beam towards the reader. Angles and twist are anticlockwise. Tension is positive.',
    'With {x} and {y} from the centroid, {Ixx} = ∫{y}² dA, {Iyy} = ∫{x}² dA and {Ixy} = ∫{x}{y} dA. The angle {principalAngle} runs from {x} to the axis of {I1}, the greater.',
    '{N} = ∫σ dA, {Mx} = ∫σ{y} dA and {My} = −∫σ{x} dA: a positive {Mx} stretches the top, and a positive {My} the left.',
    '{Vx} and {Vy} act at the elastic shear centre, and {T} is the torque left over. {Tw} is the warping torque beside it, and {B} = ∫σω dA, with ω the warping about Trefftz’s shear centre S.',
    ...(hasFibres
      ? [
          'A fibre angle runs from {z} towards the direction of the wall’s midline, or of the region’s plane. Material axis 1 is along the fibres, 2 across them in the ply, and 3 through it.',
        ]
      : []),
  ];
  return chapter(
    'Axes and signs',
    markup`<div class="signs">${sketch(subject)}<ul>${points.map((point) => markup`<li>${symbols(point)}</li>`)}</ul></div>`,
  );
}

/** The positive actions on the face that looks at the reader. Double heads are moments, by the right hand. */
function sketch({ format }: Subject): Markup {
  const symbol = (key: 'N' | 'T' | 'Vx' | 'Vy' | 'Mx' | 'My', x: number, y: number): Markup => {
    const [base, ...subscript] = format.label(key);
    return markup`<text x="${x}" y="${y}">${base}<tspan dy="2.5" font-size="8">${subscript}</tspan></text>`;
  };
  const arm = 'M5 0H52m-6 -3l6 3l-6 3M60 0H92m-6 -3l6 3l-6 3m-5 -6l6 3l-6 3';
  return markup`<svg role="img" aria-label="Positive forces and moments" viewBox="-46 -100 156 146"><rect x="-30" y="-38" width="60" height="76"/>
<path d="${arm}"/><path transform="rotate(-90)" d="${arm}"/><circle r="5"/><circle r="1" class="dot"/><path d="M-12 -12A17 17 0 1 0 12 12m-6.5 1.5l6.5 -1.5l-2 6.4"/>
${symbol('Vx', 38, -8)}${symbol('Mx', 76, -8)}${symbol('Vy', 7, -44)}${symbol('My', 7, -82)}${symbol('N', 7, -7)}${symbol('T', -22, 27)}</svg>`;
}

/** Longer links fill pages that nobody would type from. */
const LONGEST_PRINTED_LINK = 2500;
/** Firefox opens no address longer than a mebibyte. */
const LONGEST_LINK = 1_000_000;

export function assumptionsChapter({ doc, hasFibres }: Subject, hasMore: boolean): Markup {
  const materials = materialsInUse(doc).map((name) => doc.materials[name]);
  const criteria = [
    materials.some(({ orthotropic }) => !orthotropic) && 'von Mises stress over the yield stress',
    hasFibres && 'the greatest ratio of a stress in material axes to its strength, in a material with fibres',
  ].filter(Boolean);
  const points = [
    'The section’s own results are those of a straight prism, and strains are small. It is away from supports and from where loads come in.',
    doc.loads?.some(({ cracked, creep }) => cracked || creep)
      ? 'Materials are linear elastic and fully bonded. In a cracked case concrete takes no tension, and with creep its modulus is E / (1 + φ). The section’s properties are uncracked and short-term.'
      : 'Materials are linear elastic, take tension as they take compression, and are fully bonded where they share an edge. There is no cracking, slip, creep or residual stress.',
    ...(doc.bonds?.length
      ? ['Parts with a bond between them are the exception: they slip elastically, at its stiffness.']
      : []),
    ...(doc.bars?.length
      ? ['A bar is a point that displaces its material, and carries stress along the beam alone.']
      : []),
    `Properties and stresses come from finite elements on the true outline, ${hasFibres ? 'with warping in all three directions' : 'by Saint-Venant’s theory of torsion and flexure'}. Restrained warping counts only where a case gives a bimoment or a warping torque.`,
    `Utilisation is ${criteria.join(', or ')}. It is a check of first yield or first failure at a point, with actions and strengths as given: no partial factor is applied.`,
    hasMore
      ? 'These hold for the section’s own chapters. Each further analysis says what it leaves out. Fatigue and connections are not checked, nor is any design code.'
      : 'Buckling, local buckling, fatigue, shear lag, distortion and connections are not checked here, nor is any design code.',
  ];
  return chapter('Assumptions', markup`<ul>${points.map((point) => markup`<li>${point}</li>`)}</ul>`);
}

export function warningsChapter({ analysis: { warnings }, caseName }: Subject, chapters: readonly Chapter[]): Markup {
  const readable = (message: string): string =>
    message.replace(/^(loads|probes|lines)\[(\d+)\]/, (_, list: string, index: string) =>
      list === 'loads'
        ? `“${caseName(Number(index))}”`
        : `${list === 'probes' ? 'Probe P' : 'Line L'}${Number(index) + 1}`,
    );
  const items = [
    ...warnings.map(({ message }) => readable(message)),
    ...chapters.flatMap(({ title, warnings: own }) => own.map(({ message }) => `${title}: ${message}`)),
  ].map((message) => markup`<li>${message}</li>`);
  return chapter('Warnings', items.length > 0 ? markup`<ul id="warnings">${items}</ul>` : note('None.'));
}

export function linkChapter(link: string): Markup {
  const title = 'To reopen this section';
  if (link.length > LONGEST_LINK)
    return chapter(title, note('The section is too large for a link. Keep its document with this report.'));
  return chapter(
    title,
    markup`<p><a href="${link}" rel="noreferrer">Open it in Venant</a>, or paste the link into any copy of Venant. It holds the whole section and its loads; nothing is stored elsewhere.</p>`,
    link.length > LONGEST_PRINTED_LINK
      ? note('The link is too long to print. Follow it from the HTML or PDF file.')
      : markup`<p class="link">${link}</p>`,
  );
}
