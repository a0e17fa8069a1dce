import { notify } from '../ui/toasts';
import type { Message } from './release';

/** A tab that stays open asks for a new release when it is looked at again, at most this often. */
const CHECK_EVERY_MS = 3_600_000;

/** Has the service worker keep the site for offline use, and offers each new release once all of it is here. */
export async function keepOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  let { controller } = serviceWorker;
  const registration = await serviceWorker.register('sw.js', { updateViaCache: 'none' });

  // Leaving the page saves the work, or else asks first: see startAutosave.
  const accept = (): void => {
    const { waiting } = registration;
    if (!waiting) return location.reload();
    waiting.addEventListener('statechange', () => location.reload(), { once: true });
    send(waiting, { kind: 'take-over' });
  };
  const offer = (): void =>
    void notify('A new version of Venant is ready.', { sticky: true, action: { label: 'Update', run: accept } });
  // The first release to be installed waits for a moment too, but behind no other.
  const offerWaiting = (): void => void (registration.waiting && registration.active && offer());
  const watchDownload = (): void => registration.installing?.addEventListener('statechange', offerWaiting);

  offerWaiting();
  watchDownload();
  registration.addEventListener('updatefound', watchDownload);
  serviceWorker.addEventListener('controllerchange', () => {
    // If another tab took the update, this one goes on with its own release until its user chooses.
    // A first install takes over from no worker, or from that of a copy in a folder above.
    if (controller?.scriptURL === serviceWorker.controller?.scriptURL) offer();
    ({ controller } = serviceWorker);
  });

  let checkedAt = Date.now();
  document.addEventListener('visibilitychange', () => {
    if (document.hidden || Date.now() - checkedAt < CHECK_EVERY_MS) return;
    checkedAt = Date.now();
    offerWaiting();
    registration.update().catch(() => undefined);
  });

  const entry = document.querySelector<HTMLScriptElement>('script[type=module][src*="assets/"]')?.src ?? '';
  if (controller) send(controller, { kind: 'tidy', entry });
}

function send(worker: ServiceWorker, message: Message): void {
  worker.postMessage(message);
}
