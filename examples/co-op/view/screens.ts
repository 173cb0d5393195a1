type Screen = 'loading' | 'lobby' | 'playing' | 'over';

/** Shows one section of the page over the field; 'playing' has none. */
export function turnTo(name: Screen): void {
  if (document.body.dataset.screen === name) return;
  document.body.dataset.screen = name;
  for (const screen of document.querySelectorAll<HTMLElement>('.screen')) screen.hidden = screen.id !== name;
  // Space must fire, and not press the button that began the game.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
