// Vitest scales the frame that tests run in, even if only by 1, and in Firefox Playwright cannot
// point at anything inside a transformed frame.

for (let box = window.frameElement; box; box = box.parentElement) {
  (box as HTMLElement).style.setProperty('transform', 'none', 'important');
}
