/** The look of the touch controls. A page changes it through `--bolide-touch-color` and `::part`. */
export const STYLE = `
:host {
  --color: var(--bolide-touch-color, #5ef2ff);
  --line: color-mix(in srgb, var(--color) 55%, transparent);
  --glow: color-mix(in srgb, var(--color) 22%, transparent);
  --unit: clamp(56px, 18vmin, 84px);
  position: fixed;
  inset: max(12px, env(safe-area-inset-top)) max(16px, env(safe-area-inset-right))
    max(24px, env(safe-area-inset-bottom)) max(16px, env(safe-area-inset-left));
  z-index: 10;
  color: var(--color);
  font: 600 calc(var(--unit) * 0.15) / 1 system-ui, sans-serif;
  letter-spacing: 0.05em;
  text-transform: uppercase;
  pointer-events: none;
  user-select: none;
  -webkit-user-select: none;
  -webkit-tap-highlight-color: transparent;
}
:host([hidden]) { display: none; }
[part=stick], [part=knob], [part=button] {
  position: relative;
  display: grid;
  place-items: center;
  box-sizing: border-box;
  aspect-ratio: 1;
  border: 1.5px solid var(--line);
  border-radius: 50%;
  background: radial-gradient(closest-side, transparent 55%, var(--glow) 130%), #060a1659;
  box-shadow: 0 0 14px var(--glow);
  pointer-events: auto;
  touch-action: none;
}
/* A thumb that lands just outside still counts. */
[part=stick]::before, [part=button]::before { content: ''; position: absolute; inset: -7px; }
[part=stick] { position: absolute; left: 4px; bottom: 0; width: calc(var(--unit) * 1.9); }
[part=stick]::before { inset: -28px; }
[part=stick]::after {
  content: '';
  position: absolute;
  --dot: radial-gradient(circle, var(--line) 2px, transparent 3px);
  inset: 5%;
  background: var(--dot) top, var(--dot) right, var(--dot) bottom, var(--dot) left;
  background-size: 8px 8px;
  background-repeat: no-repeat;
}
[part=knob] { width: 44%; background: var(--glow); pointer-events: none; }
[part=buttons], [part=menu] { position: absolute; right: 0; display: flex; flex-direction: row-reverse; gap: 14px; }
[part=buttons] { bottom: 0; max-width: 50%; flex-wrap: wrap-reverse; align-items: flex-start; }
[part=buttons] > * { width: var(--unit); }
[part=buttons] > :first-child { width: calc(var(--unit) * 1.2); }
[part=buttons] > :first-child:not(:only-child) { margin-bottom: calc(var(--unit) * 0.55); }
[part=menu] { top: 0; }
[part=menu] > * { width: 44px; font-size: 10px; }
[part=buttons] > .symbol { font-size: 24px; }
[part=menu] > .symbol { font-size: 15px; }
[part=button].held, .held > [part=knob] {
  border-color: var(--color);
  background: var(--line);
  box-shadow: 0 0 24px var(--line);
  color: #fff;
}
[part=button].held { scale: 0.94; }
@media (prefers-reduced-motion: no-preference) {
  [part=button], :not(.held) > [part=knob] { transition: scale 80ms, translate 120ms ease-out; }
}
`;
