import { describe, expect, test } from 'vitest';
import { firstMissing } from './output';
import { PAGES, parsePage } from './pages';
import { runExamples } from './runExamples';
import { typeFaults } from './typeFaults';

const made = (...blocks: string[]) =>
  parsePage('made.md', blocks.map((block) => `\`\`\`${block}\n\`\`\`\n`).join('\n'));

test.each(PAGES.filter(({ blocks }) => blocks.length > 0))('the examples of $file run', runExamples);

test('the scripts have the right types, and one that has not is found', () => {
  const wrong = made("ts\nimport { analyseSection } from 'venant';\nanalyseSection(3);");
  expect(typeFaults([...PAGES, wrong])).toEqual([expect.stringMatching(/^made\.md.*'number' is not assignable/)]);
});

describe('a wrong example is found', () => {
  test.each([
    [['\nvenant section section.json'], /made.md:1: No test knows the language ""/],
    [['json\n"loads": [{ "Mz": 1 }]'], /additional properties/],
    [['json\n"regions": [{ "material": "wood", "outline": [[0, 0], [1, 0], [0, 1]] }]'], /no material called "wood"/],
    [['sh\nnpx venant section section.json --quick'], /exits 2/],
    [['sh\nvenant --version # exits 2'], /exits 0/],
    [['sh\nnpm ci && npm run nothing'], /no script "nothing"/],
    [['sh\nvenant --version', 'text\nVenant 2000'], /doesn't print "Venant 2000"/],
    [["js\nimport { parseDocument } from 'venant';\nparseDocument('[]');"], /JSON object/],
    [['ts\nconsole.log(1 + 1);', 'text\n3'], /doesn't print "3"/],
  ])('%j', (blocks, message) => expect(runExamples(made(...blocks))).rejects.toThrow(message));

  test.each([
    ['J 19.75 cm⁴\n…\nIw 1.2e5', undefined],
    ['J 19.8 …', undefined],
    ['J 19.7 …', 'J 19.7 …'],
    ['J 19.75 mm⁴', 'J 19.75 mm⁴'],
    ['… 9.753 cm⁴', '… 9.753 cm⁴'],
    ['Iw 124300\nJ 19.75 cm⁴', 'J 19.75 cm⁴'],
  ])('in the output %j', (shown, missing) => {
    expect(firstMissing(shown, 'A   53.81\n  J   19.753 cm⁴\nIw 124256')).toBe(missing);
  });
});
