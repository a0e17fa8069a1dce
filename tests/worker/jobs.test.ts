import { expect, test, vi } from 'vitest';
import { InputError } from '../../src/engine/problems';
import { Stopped } from '../../src/worker/scheduling/connection';
import { JobRunner } from '../../src/worker/scheduling/jobRunner';
import { JobService, type Batch } from '../../src/worker/scheduling/jobService';

const JOBS = {
  *count(to: number) {
    for (let i = 1; i <= to; i++) yield i;
    return 'counted';
  },
  *refused() {
    yield 1;
    throw new InputError('no-loads', 'Give it a load.', { path: 'beam.loads' });
  },
  *broken() {
    yield 1;
    throw new RangeError('out of memory');
  },
};

/** A worker in this thread. The job `endless` answers only by being stopped. */
function runner(): JobRunner {
  const service = new JobService(JOBS);
  let stop = (): void => {};
  const remote = {
    start: async (name: string, request: unknown): Promise<Batch> =>
      name === 'endless'
        ? new Promise((_, reject) => (stop = () => reject(new Stopped())))
        : service.start(name, request),
    next: async (): Promise<Batch> => service.next(),
  };
  return new JobRunner({ call: (use) => use(remote), stop: () => stop() }, 0);
}

function finish(on: JobRunner, name: string, request?: unknown): Promise<Batch> {
  const items: unknown[] = [];
  return new Promise((resolve) =>
    on.run(name, request, ({ items: more, ending }) => {
      items.push(...more);
      if (ending) resolve({ items, ending });
    }),
  );
}

test('a job streams its items, then what it returns', async () => {
  expect(await finish(runner(), 'count', 3)).toEqual({ items: [1, 2, 3], ending: { value: 'counted' } });
});

test('bad input and a crash each end the job with a problem, after the items before it', async () => {
  const on = runner();
  expect(await finish(on, 'refused')).toEqual({
    items: [1],
    ending: { problem: { code: 'no-loads', message: 'Give it a load.', path: 'beam.loads' } },
  });
  expect(await finish(on, 'broken')).toMatchObject({ items: [1], ending: { problem: { code: 'solver-failed' } } });
  expect((await finish(on, 'count', 1)).items).toEqual([1]);
});

test.each(['count', 'endless'])('the newest job wins over %s, whose late cancel does it no harm', async (name) => {
  const [on, receive] = [runner(), vi.fn()];
  const cancel = on.run(name, 5, receive);
  const newest = finish(on, 'count', 2);
  cancel();
  expect((await newest).items).toEqual([1, 2]);
  expect(receive).not.toHaveBeenCalled();
});

test('a cancelled job receives nothing more', async () => {
  const on = runner();
  const receive = vi.fn(() => cancel());
  const cancel: () => void = on.run('count', 5, receive);
  await vi.waitFor(() => expect(receive).toHaveBeenCalled());
  await finish(on, 'count', 1);
  expect(receive.mock.calls).toEqual([[{ items: [1] }]]);
});
