/** The colours that the frame graph shares with the style sheet. */
export const COLORS = { step: '#ffb45e', frame: '#5ed4ff' } as const;

/** The panel's style sheet. `!important` on the host outranks even the page's own. */
export const STYLES: string = `
:host { all: initial !important; direction: ltr !important; position: fixed !important; z-index: 2147483647 !important; }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: #39415f transparent; }
[hidden], .problem:empty { display: none !important; }
:focus-visible { outline: 1px solid var(--accent); outline-offset: -1px; }

aside {
  --accent: ${COLORS.frame}; --line: #272d45; --well: #0b0e18; --dim: #939cc0; --bad: #ff8497;
  --mono: 12px/1.4 ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  position: fixed; inset: 10px 10px 10px auto; width: 350px; display: flex; flex-direction: column; overflow: hidden;
  border: 1px solid #323957; border-radius: 10px; background: #121624; color: #e3e8fb; color-scheme: dark;
  box-shadow: 0 8px 32px #0008; font: 12px/1.4 system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
aside.moved { inset: 10px auto 10px 10px; }
@media (max-width: 640px) {
  aside { inset: auto 6px 6px; width: auto; max-height: 55dvh; }
  aside.moved { inset: 6px 6px auto; }
  .list { max-height: 68px; }
  aside > .page { display: block; overflow-y: auto; }
}
@media (min-width: 641px) { aside.folded { bottom: auto; } }
@media (max-height: 560px) { aside > .page { display: block; overflow-y: auto; } }
.folded > .page > .page { display: none; }
.page { flex: 1 1 auto; min-height: 0; display: flex; flex-direction: column; }
.scroll { flex: 1 1 auto; min-height: 0; overflow-y: auto; overscroll-behavior: contain; padding: 8px 10px; scroll-padding: 8px; }

header, .time, .filter, .engines, .notice { display: flex; align-items: center; gap: 6px; padding: 8px 10px; }
header { gap: 2px; padding: 6px 6px 6px 12px; background: #181d30; border-bottom: 1px solid var(--line); }
h1 { flex: 1; margin: 0; font-size: 13px; font-weight: 600; }
h2 { margin: 2px 2px 8px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 13px; font-weight: 600; }
.hint, .resources:empty::before { display: block; margin: 24px 0; color: var(--dim); font: inherit; text-align: center; }
.resources:empty::before { content: 'This world has used no resource.'; }
.note { margin: 0; padding: 0 10px 8px; color: var(--dim); }
output { margin-left: auto; color: var(--dim); white-space: nowrap; }

button, select, input, textarea {
  min-width: 0; min-height: 24px; margin: 0; padding: 2px 7px; border: 1px solid var(--line); border-radius: 5px;
  background: var(--well); color: inherit; font: inherit;
}
button { flex: none; padding: 2px 10px; border-color: #323957; background: #20263d; cursor: pointer; }
button:hover { background: #2b3352; }
button:disabled { opacity: 0.4; cursor: default; }
button[aria-pressed=true], button.on { border-color: #3a87a8; background: #16394d; color: #b5ecff; }
.pause { width: 72px; }
.sign { width: 26px; padding: 0; border: 0; background: none; color: var(--dim); font-size: 15px; }
.engines button { flex: 1; padding: 5px; }
textarea { max-height: 110px; field-sizing: content; resize: none; overflow-wrap: anywhere; }
input[type=color] { flex: none; width: 24px; height: 24px; padding: 0; cursor: pointer; }
input[type=color].none { opacity: 0.25; }
::-webkit-color-swatch-wrapper { padding: 2px; }
::-webkit-color-swatch { border: 0; border-radius: 3px; }
input[type=checkbox] {
  appearance: none; flex: none; width: 26px; height: 14px; min-height: 0; margin: 5px 0; padding: 0; border: 0;
  border-radius: 7px; cursor: pointer;
  background: radial-gradient(circle, #e3e8fb 4.5px, transparent 5.5px) left / 14px no-repeat #39415f;
}
input[type=checkbox]:checked { background-color: #2c9bc9; background-position: right; }
input[type=checkbox]:focus-visible { outline-offset: 2px; }

.graph { position: relative; padding: 0 10px 4px; }
.graph div { display: flex; gap: 12px; margin-bottom: 4px; }
.graph canvas { display: block; width: 100%; height: 44px; border-radius: 5px; background: var(--well); }
.fps { flex: 1; font-weight: 600; }
.step { color: ${COLORS.step}; }
.frame { color: ${COLORS.frame}; }
.scale { position: absolute; bottom: 33px; left: 14px; color: var(--dim); font-size: 10px; }

nav { display: flex; padding: 0 10px; border-bottom: 1px solid var(--line); }
nav button { flex: 1; padding: 7px 0; border: 0; border-radius: 0; background: none; color: var(--dim); }
nav button[aria-selected=true] { color: #fff; box-shadow: inset 0 -2px var(--accent); }

.filter input { flex: 1; }
.list { overflow: hidden auto; overflow-anchor: none; border-block: 1px solid var(--line); background: var(--well); }
.list > div { position: relative; overflow: hidden; }
[role=option] {
  position: absolute; inset-inline: 0; height: 22px; padding: 0 10px; overflow: hidden; color: var(--dim);
  line-height: 22px; text-overflow: ellipsis; white-space: nowrap; cursor: pointer; user-select: none;
}
[role=option] b { display: inline-block; min-width: 34px; margin-right: 8px; color: #e3e8fb; font: var(--mono); }
[role=option] strong:not(:empty) { margin-right: 8px; color: #ffd98a; font-weight: 600; }
[role=option]:hover { background: #181d30; }
[role=option][aria-selected=true] { background: #16394d; color: #b5ecff; }

.card { margin-bottom: 6px; border: 1px solid var(--line); border-radius: 7px; background: #181d30; }
.card > div:not(:empty) { padding-bottom: 5px; }
summary { padding: 4px 9px; overflow-wrap: anywhere; cursor: pointer; }
summary::marker { color: #6d769c; font-size: 10px; }
summary b { margin-left: 2px; font-weight: 600; }
summary small { float: right; color: var(--dim); font-size: 11px; }
.field { display: grid; grid-template-columns: 104px minmax(0, 1fr); gap: 0 6px; padding: 1px 6px 1px 10px; }
.field > span { overflow: hidden; color: var(--dim); line-height: 24px; text-overflow: ellipsis; white-space: nowrap; }
.field > div { display: flex; gap: 4px; }
.field :is(input:not([type]), textarea, select) { flex: 1; font: var(--mono); }
.refused :is(input, textarea, select) { border-color: var(--bad); outline-color: var(--bad); }
.problem { grid-column: 1 / -1; margin: 3px 0; color: var(--bad); overflow-wrap: anywhere; }
aside > .problem { margin: 0; padding: 8px 10px; background: #331722; }
.notice { position: sticky; bottom: 0; justify-content: space-between; background: #121624; border-top: 1px solid var(--line); color: var(--dim); }
.warning { background: #33270f; color: #ffd79a; }

table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th { width: 58px; padding: 2px 4px 6px; color: var(--dim); font-size: 11px; font-weight: 400; white-space: nowrap; }
th, td { text-align: right; }
th:nth-child(2) { width: 48px; }
th:first-child, td:first-child { width: auto; text-align: left; }
td { padding: 1px 4px; overflow: hidden; border-top: 1px solid #1c2136; white-space: nowrap; }
td:nth-child(2), .off { color: var(--dim); }
td label { display: flex; align-items: center; gap: 8px; cursor: pointer; }
tbody tr { background: linear-gradient(90deg, #5ed4ff1c var(--share), transparent 0); }

.highlight { position: fixed; left: 0; top: 0; transform-origin: 0 0; pointer-events: none; }
.highlight svg { display: block; fill: none; stroke-linejoin: round; width: 100%; height: 100%; }
.highlight g { stroke: #000a; stroke-width: 5; }
.highlight use { stroke: #fff04d; stroke-width: 2; }
.highlight circle { fill: #fff04d; stroke: #000a; }
`;
