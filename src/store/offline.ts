import { create } from 'zustand';

/** `apply` is set while a newer release waits. Nothing reloads the page until the user asks. */
export const useUpdate = create<{ apply: (() => void) | null }>(() => ({ apply: null }));

/** Registers the service worker that keeps the site for use offline. */
export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./sw.js');
  const reload = () => location.reload();
  workbox.addEventListener('waiting', () => {
    const apply = () => {
      workbox.addEventListener('controlling', reload);
      workbox.messageSkipWaiting();
    };
    useUpdate.setState({ apply });
  });
  // Another tab took the update; this one goes on until its own user reloads.
  workbox.addEventListener('controlling', ({ isUpdate, isExternal }) => {
    if (isUpdate || (isExternal && useUpdate.getState().apply)) useUpdate.setState({ apply: reload });
  });
  await workbox.register();
}
