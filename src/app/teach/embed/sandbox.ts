/**
 * A frame sandboxed without `allow-same-origin` has no origin, so it may not start a worker from any site's file. It
 * may start one from a data URL, which then imports that file.
 */
export function allowWorkersInSandbox(): void {
  if (origin !== 'null') return;
  globalThis.Worker = class extends Worker {
    constructor(file: string | URL, options?: WorkerOptions) {
      super(`data:text/javascript,${encodeURIComponent(`import ${JSON.stringify(String(file))}`)}`, options);
    }
  };
}
