import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { readdirSync, readFileSync } from 'node:fs';

export interface Block {
  /** Empty for an indented block, or a fence that names none. */
  language: string;
  /** The words after the language, such as `browser`. */
  marks: string[];
  /** The file that it is saved as. */
  title?: string;
  text: string;
  line: number;
  /** What the page says that it prints. */
  output?: string;
}

export interface Table {
  head: string[];
  /** Each cell's Markdown. */
  rows: string[][];
}

export type Page = ReturnType<typeof parsePage>;

const markdown = new MarkdownIt({ html: true });

export function parsePage(file: string, text: string) {
  const tokens = markdown.parse(text, {});
  const inline = tokens.flatMap(({ children }) => children ?? []);
  const slugger = new GithubSlugger();
  return {
    file,
    text,
    anchors: tokens.flatMap(({ type }, i) =>
      type === 'heading_open' ? [slugger.slug(plainText(tokens[i + 1].content))] : [],
    ),
    links: inline.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []),
    codes: inline.filter(({ type }) => type === 'code_inline').map(({ content }) => content),
    bold: inline.flatMap(({ type }, i) => (type === 'strong_open' ? [inline[i + 1].content] : [])),
    blocks: blocksIn(tokens),
    tables: tablesIn(tokens),
  };
}

export const readPage = (file: string) => parsePage(file, readFileSync(file, 'utf8'));

export const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name}`.replaceAll('\\', '/'))
    .filter((file) => pattern.test(file))
    .sort();

/** Without links, emphasis or backticks. */
export const plainText = (source: string) =>
  markdown
    .parseInline(source, {})[0]
    .children!.map(({ content }) => content)
    .join('');

export const codesIn = (source: string) => [...source.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

export const PAGES = ['README.md', ...filesIn('docs', /\.md$/)].map(readPage);

function blocksIn(tokens): Block[] {
  const blocks: Block[] = [];
  tokens.forEach(({ type, info, content, map }, i) => {
    if (type !== 'fence' && type !== 'code_block') return;
    const [language, ...marks] = info.trim().split(/\s+/);
    const title = /title="([^"]+)"/.exec(info)?.[1];
    const before = blocks.at(-1);
    const isAdjacent = tokens[i - 1]?.type === 'fence' && before?.output === undefined;
    const isOutput = marks.includes('output') || (language === 'text' && !title && isAdjacent);
    if (isOutput && ['sh', 'ts', 'js'].includes(before?.language ?? '')) before!.output = content;
    else blocks.push({ language, marks, title, text: content, line: map[0] + 1 });
  });
  return blocks;
}

function tablesIn(tokens): Table[] {
  const tables: string[][][] = [];
  tokens.forEach(({ type }, i) => {
    if (type === 'table_open') tables.push([]);
    if (type === 'tr_open') tables.at(-1)!.push([]);
    if (type === 'th_open' || type === 'td_open')
      tables
        .at(-1)!
        .at(-1)!
        .push(tokens[i + 1].content);
  });
  return tables.map(([head, ...rows]) => ({ head, rows }));
}
