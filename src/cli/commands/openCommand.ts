import type { Command } from '../command';
import { fragmentFor, LAUNCH_FLAGS, launchIn } from '../launch/request';
import { plain } from '../tables/table';

export const openCommand: Command = {
  name: 'open',
  summary: 'the app, with FILE open in it',
  flags: LAUNCH_FLAGS,
  lacksJson: true,
  run: (doc, flags) => ({
    result: { warnings: [] },
    text: () => `Opening ${plain(doc.name ?? 'the section')}`,
    launch: launchIn(flags, fragmentFor(doc)),
  }),
};
