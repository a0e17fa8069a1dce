import type { Command, Flag } from './command';
import { COMMANDS } from './commands';
import { INPUT_FLAGS } from './importFlags';
import { table } from './tables/table';

export const COMMON_FLAGS: Flag[] = [
  { name: 'json', help: 'print one JSON object and nothing else' },
  { name: 'help', help: 'show this help' },
  { name: 'version', help: 'show the version' },
];

function flagRows(title: string, flags: Flag[]): string[][] {
  return flags.length === 0
    ? []
    : [[title], ...flags.map(({ name, value = '', help }) => [`--${name} ${value}`, help])];
}

export function usageOf({ name, operands = [] }: Command): string {
  return ['venant', name, 'FILE', ...operands].join(' ');
}

export function helpText(command?: Command): string {
  const rows = command
    ? [...flagRows('Options', [...command.flags, ...COMMON_FLAGS]), ...flagRows('Reading a drawing', INPUT_FLAGS)]
    : [['Commands'], ...COMMANDS.map(({ name, summary }) => [name, summary]), ...flagRows('Options', COMMON_FLAGS)];
  return [
    `Usage: ${command ? usageOf(command) : 'venant COMMAND FILE'} [options]`,
    command
      ? `\nGives ${command.summary}.`
      : '\nAnalyses beam cross-sections. `venant COMMAND --help` lists more options.',
    'FILE is a Venant document, or a DXF, SVG, point list or airfoil file.',
    table(rows, 'll'),
    '\nExit status: 0 with a result, 2 for bad input, 1 for anything else.',
  ].join('\n');
}
