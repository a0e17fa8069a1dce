import { beamCommand } from './commands/beamCommand';
import type { Command } from './command';
import { convertCommand } from './commands/convertCommand';
import { openCommand } from './commands/openCommand';
import { reportCommand } from './commands/reportCommand';
import { sectionCommand } from './commands/sectionCommand';
import {
  bucklingCommand,
  largeDeflectionCommand,
  signatureCommand,
  vibrationCommand,
} from './commands/stabilityCommands';
import { plasticCommand, pushoverCommand } from './commands/yieldCommands';

export const COMMANDS: Command[] = [
  sectionCommand,
  beamCommand,
  bucklingCommand,
  signatureCommand,
  vibrationCommand,
  largeDeflectionCommand,
  plasticCommand,
  pushoverCommand,
  reportCommand,
  convertCommand,
  openCommand,
];
