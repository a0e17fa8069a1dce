import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Stopped } from '../../src/worker/scheduling/connection';
import { LiveSolver } from '../../src/worker/scheduling/liveSolver';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A solver on a worker that answers only when the test says so. */
function setUp() {
  const asked = [];
  const published = [];
  let pending;
  const service = { start: (doc) => asked.push(doc.name), refine: () => asked.push('refine') };
  const connection = {
    call: (use) => new Promise((resolve, reject) => use(service) && (pending = { resolve, reject })),
    stop: () => pending.reject(new Stopped()),
  };
  const solver = new LiveSolver(connection, (reply, isCurrent) => published.push(reply.problem?.code ?? isCurrent));
  const settle = (how) => (value) => (pending[how](value), vi.advanceTimersByTimeAsync(0));
  return {
    solver,
    asked,
    published,
    answer: (final) => settle('resolve')({ value: { final } }),
    fail: settle('reject'),
  };
}

test('the newest request wins, and is refined only once the drag ends', async () => {
  const { solver, asked, published, answer } = setUp();
  const last = { name: 'c' };
  for (const doc of [{ name: 'a' }, { name: 'b' }, last]) solver.request(doc, true);
  await answer(false);
  await answer(false);
  expect(asked).toEqual(['a', 'c']);
  solver.request(last, false);
  await answer(true);
  expect(asked).toEqual(['a', 'c', 'refine']);
  expect(published).toEqual([false, true, true]);
});

test('a long refinement is stopped for a newer request', async () => {
  const { solver, asked, answer } = setUp();
  solver.request({ name: 'a' }, false);
  await answer(false);
  solver.request({ name: 'b' }, false);
  await vi.advanceTimersByTimeAsync(300);
  expect(asked).toEqual(['a', 'refine', 'b']);
});

test('a failed solve is tried once more, then reported, and the next is not held up', async () => {
  const { solver, asked, published, fail } = setUp();
  solver.request({ name: 'a' }, false);
  await fail(new Error('out of memory'));
  await fail(new Error('out of memory'));
  solver.request({ name: 'b' }, false);
  expect(asked).toEqual(['a', 'a', 'b']);
  expect(published).toEqual(['solver-failed']);
});
