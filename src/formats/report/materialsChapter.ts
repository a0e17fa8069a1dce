import { materialsInUse, presetOf, referenceOf } from '../../document/materials/materialEdits';
import type { Quantity } from '../../document/units/units';
import type { Parameter, Parameters } from '../../engine/laws/law';
import { materialCompliance } from '../../engine/laws/orthotropy';
import { LAW_PARAMETERS } from '../../engine/laws/registry';
import { shearModulus } from '../../engine/model';
import { fillOf } from './drawing';
import { chapter, markup, note, table, type Content, type Markup } from './markup';
import type { Subject } from './subject';

export function materialsChapter(subject: Subject): Markup {
  const { doc, format, heading } = subject;
  const reference = referenceOf(doc) ?? '';
  const used = [...new Set([reference, ...materialsInUse(doc)])].map((name) => ({ name, ...doc.materials[name] }));
  const named = (name: string): Markup =>
    markup`<svg class="swatch" aria-hidden="true"><rect width="100%" height="100%" fill="${fillOf(subject, name)}"/></svg>${name}`;
  const value = (own: number | undefined, quantity: Quantity = 'stress'): string =>
    own === undefined ? '—' : String(Number(format.toDisplay(own, quantity).toPrecision(5))).replace('-', '−');
  const indexed = (base: string, subscript: string, quantity: Quantity = 'stress'): Markup =>
    markup`${base}<sub>${subscript}</sub><small>${format.unit(quantity)}</small>`;
  const listed = (head: Content[], rows: Content[][], caption?: string): Content =>
    rows.length > 0 && table(['Material', ...head], rows, { caption });

  const isotropic = used.filter(({ orthotropic }) => !orthotropic);
  const fibrous = used.flatMap(({ orthotropic, ...rest }) => (orthotropic ? [{ ...rest, orthotropic }] : []));
  const expands = isotropic.some(({ thermalExpansion }) => thermalExpansion !== undefined);
  const laws = used.map((own) => [named(own.name), lawText(subject, LAW_PARAMETERS, own)]).filter(([, text]) => text);
  return chapter(
    'Materials',
    listed(
      [
        heading('E', 'stress'),
        'ν',
        heading('G', 'stress'),
        heading('{yield}', 'stress'),
        heading('ρ', 'density'),
        ...(expands ? [markup`Expansion<small>10⁻⁶/K</small>`] : []),
      ],
      isotropic.map((own) => [
        named(own.name),
        value(own.E),
        value(own.nu, 'number'),
        value(shearModulus(own)),
        value(own.yield) + (own.noTension && own.yield ? ', in compression' : ''),
        value(own.density, 'density'),
        ...(expands ? [value(own.thermalExpansion && 1e6 * own.thermalExpansion, 'number')] : []),
      ]),
    ),
    listed(
      [
        ...['1', '2', '3'].map((axis) => indexed('E', axis)),
        ...PLANES.map((plane) => indexed('G', plane)),
        ...PLANES.map((plane) => indexed('ν', plane, 'number')),
        heading('ρ', 'density'),
      ],
      fibrous.map(({ name, E, nu, density, orthotropic }) => {
        const S = materialCompliance(E, nu, orthotropic);
        const ratios = [-S[0][1] / S[0][0], -S[0][2] / S[0][0], -S[1][2] / S[1][1]];
        return [
          named(name),
          ...S.map((row, i) => value(1 / row[i])),
          ...ratios.map((ratio) => value(ratio, 'number')),
          value(density, 'density'),
        ];
      }),
    ),
    listed(
      ['Tension 1', 'Compression 1', 'Tension 2, 3', 'Compression 2, 3', 'Shear'].map((name) =>
        heading(name, 'stress'),
      ),
      fibrous.map(({ name, orthotropic: { strengths: own } }) => [
        named(name),
        ...[own?.tension1, own?.compression1, own?.tension2, own?.compression2, own?.shear].map((one) => value(one)),
      ]),
      'Strengths',
    ),
    laws.length > 0 && table(['Material', 'Past the linear range'], laws, { align: 'l' }),
    used.length > 1 &&
      note(
        `Properties are those of an equivalent section of ${reference}: areas and inertias count by E, torsion and shear by G.`,
      ),
    used.map(({ name }) => {
      const preset = presetOf(name, doc.materials[name], doc.units);
      return preset && note(markup`<b>${name}.</b> ${preset.name !== name && `As ${preset.name}. `}${preset.note}`);
    }),
  );
}

/** The fields that are given, in their form's words. */
function lawText(subject: Subject, parameters: Parameters, values: object): string {
  const given: Record<string, unknown> = { ...values };
  const chosen = Object.entries(parameters).flatMap(([key, own]) =>
    own.kind === 'choice' ? Object.keys(own.options).indexOf(String(given[key])) : [],
  );
  const textOf = (parameter: Parameter, value: unknown): string => {
    const { label } = parameter;
    if (parameter.kind === 'switch') return label;
    if (parameter.kind === 'choice') return parameter.options[String(value)];
    if ('fields' in parameter)
      return `${label} ${[value]
        .flat()
        .map((entry) => `(${lawText(subject, parameter.fields, Object(entry))})`)
        .join(' ')}`;
    const units = parameter.unit?.split('|') ?? [];
    const unit = {
      stress: subject.format.unit('stress'),
      angle: 'degrees',
      time: 's',
      number: units[chosen[0]] ?? units[0] ?? '',
    }[parameter.kind];
    return `${label} ${subject.given(Number(value), parameter.kind === 'stress' ? 'stress' : 'number')} ${unit}`.trim();
  };
  return Object.entries(parameters)
    .flatMap(([key, parameter]) =>
      given[key] === undefined || given[key] === false ? [] : textOf(parameter, given[key]),
    )
    .join('; ');
}

const PLANES = ['12', '13', '23'];
