/** How the user came to this page, and how far it has loaded. A simulated DOM may not know. */
export const navigationTiming = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;

/** Whether the user has come back, and Chromium will restore the forms after `DOMContentLoaded`. */
export function awaitsRestore(): boolean {
  const timing = navigationTiming();
  return timing?.type === 'back_forward' && !timing.domContentLoadedEventEnd;
}
