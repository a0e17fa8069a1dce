import { codesIn, plainText, type Page } from '../docs/pages';

/** The rows of the format's tables that are headed "in `owner`", or "in the document". */
export class FieldRows {
  private readonly rows;

  constructor({ tables }: Page) {
    this.rows = tables
      .filter(({ head }) => head[0].startsWith('in '))
      .flatMap(({ head, rows }) => {
        const owners = head[0] === 'in the document' ? [''] : codesIn(head[0]).map((owner) => `.${owner}`);
        return rows.flatMap(([names, meaning]) =>
          codesIn(names).map((name) => ({
            owners,
            name,
            meaning,
            isBold: names.includes(`**\`${name}\`**`),
            isUsed: false,
          })),
        );
      });
  }

  /** Throws if the field has no row, or one that calls it required when it isn't. */
  meaningOf(path: string, name: string, isRequired: boolean): string {
    // `.beam.loads` ends in `.loads` too, so the longest owner counts.
    const [owner] = this.rows
      .flatMap(({ owners }) => owners)
      .filter((one) => (one === '' ? path === '' : path.endsWith(one)))
      .sort((a, b) => b.length - a.length);
    const row = this.rows.find((one) => one.name === name && one.owners.includes(owner));
    if (!row) throw new Error(`docs/format.md has no row for ${path}.${name}.`);
    if (row.isBold && !isRequired) throw new Error(`docs/format.md has ${path}.${name} in bold, but it is optional.`);
    row.isUsed = true;
    return `${plainText(row.meaning)}.`;
  }

  /** The names that no field has asked for. */
  unused(): string[] {
    return this.rows.filter(({ isUsed }) => !isUsed).map(({ name }) => name);
  }
}
