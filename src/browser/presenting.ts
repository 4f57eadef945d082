import { create } from 'zustand';

const usePresenting = create(() => ({ isPresenting: false }));

export function useIsPresenting(): boolean {
  return usePresenting(({ isPresenting }) => isPresenting);
}

/** Where full screen is refused, as on some phones, presenting still fills the window. */
export function setPresenting(isPresenting: boolean): void {
  usePresenting.setState({ isPresenting });
  const root = document.documentElement;
  root.classList.toggle('is-presenting', isPresenting);
  if (isPresenting) root.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function togglePresenting(): void {
  setPresenting(!usePresenting.getState().isPresenting);
}
