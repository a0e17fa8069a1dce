import open from 'open';

/** The address goes on a command line, which Windows keeps short. */
const LONGEST_ADDRESS = process.platform === 'win32' ? 8000 : 100_000;

/** Asks the desktop to open an address. False where there is no desktop, or it can't be asked. */
export async function openBrowser(address: string): Promise<boolean> {
  if (!hasDesktop() || address.length > LONGEST_ADDRESS) return false;
  return open(address).then(
    () => true,
    () => false,
  );
}

/** Without one, xdg-open would start a text browser in the background. */
function hasDesktop(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME, BROWSER } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME || BROWSER);
}
