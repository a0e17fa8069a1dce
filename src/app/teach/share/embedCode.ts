import { markup } from '../../../formats/report/markup';
import type { Part } from '../embed/parts';
import { addressWith } from '../../state/address';

export interface EmbedOptions {
  parts: Part[];
  width: number;
  height: number;
  theme: 'light' | 'dark' | 'auto';
}

export function embedAddress(link: string, { parts, theme }: EmbedOptions): string {
  return addressWith({ embed: parts.join(), theme: theme === 'auto' ? null : theme }, link);
}

/** HTML for another page. The frame shrinks with a page that is narrower than it. */
export function embedCode(link: string, name: string, options: EmbedOptions): string {
  const { width, height } = options;
  const style = 'max-width: 100%; border: 1px solid #8884; border-radius: 8px';
  const source = embedAddress(link, options);
  const attributes = markup`title="${name}, in Venant" width="${width}" height="${height}" src="${source}"`;
  return `<iframe ${attributes.text.replaceAll('&#38;', '&amp;')} style="${style}" loading="lazy"></iframe>`;
}
