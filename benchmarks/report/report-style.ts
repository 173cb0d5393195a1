/** The report's style sheet. It is a string so that the built package needs no bundler to read it. */
export const REPORT_STYLE = `
.page, .report {
  --ground: light-dark(#f5f6fb, #070912);
  --card: light-dark(#fff, #0d1122);
  --line: light-dark(#dfe3f0, #232a4a);
  --ink: light-dark(#171b30, #dfe5ff);
  --quiet: light-dark(#59618a, #9aa4d0);
  --own: light-dark(#0891b2, #3fd4e6);
  --peer: light-dark(#a9b0cc, #566094);
  --good: light-dark(#0b7a43, #62e6a2);
  --bad: light-dark(#c22a3a, #ff8791);
  --warn: light-dark(#f5a300, #ffc861);
  --s0: var(--own);
  --s1: light-dark(#d9640a, #ffab5c);
  --s2: light-dark(#8b3fd9, #c79bff);
  --s3: light-dark(#c42a78, #ff8cc6);
  --s4: light-dark(#4d7c0f, #b5e35c);
  color: var(--ink);
  font: 15px / 1.5 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
.page { max-width: 1080px; margin: 0 auto; padding: 32px 14px; background: var(--ground); }
h1 { margin: 0 0 12px; font-size: 28px; letter-spacing: -0.02em; }
h2 { margin: 0; font-size: 19px; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px; margin: 0; font-size: 13px; }
dt, .quiet, small, th, summary { color: var(--quiet); }
dd { margin: 0; }
.quiet { margin: 0 0 14px; font-size: 14px; }
section { margin: 16px 0; padding: 16px clamp(12px, 2.5vw, 22px); border: 1px solid var(--line); border-radius: 12px; background: var(--card); }
.notice { --tone: var(--warn); margin: 16px 0 0; padding: 8px 14px; border-left: 3px solid var(--tone); border-radius: 4px; background: color-mix(in srgb, var(--tone) 11%, transparent); font-size: 14px; }
.notice.bad { --tone: var(--bad); }
.notice.good { --tone: var(--good); }
.sentence::first-letter { text-transform: uppercase; }
b.good, .wins small { color: var(--good); font-weight: 600; }
b.bad, .failed small { color: var(--bad); font-weight: 600; }

.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr)); gap: 18px 36px; }
figure { margin: 0; container-type: inline-size; }
figcaption { margin-bottom: 6px; color: var(--quiet); font-size: 11px; font-weight: 600; letter-spacing: 0.07em; text-transform: uppercase; }
ol { display: grid; grid-template-columns: fit-content(40%) 1fr max-content 4.2em; gap: 4px 10px; margin: 0; padding: 0; font-size: 13px; }
li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
li small { font-size: 12px; }
.wins { font-weight: 600; }
.time, .number { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.bar { position: relative; height: 14px; }
.bar i { display: block; min-width: 2px; height: 100%; border-radius: 0 3px 3px 0; background: var(--peer); print-color-adjust: exact; }
.own i { background: var(--series, var(--own)); }
.failed i { background: repeating-linear-gradient(135deg, var(--bad) 0 2px, transparent 2px 5px); }
.bar u { position: absolute; top: 6px; height: 2px; background: var(--ink); opacity: 0.6; }
@container (width < 400px) {
  ol { grid-template-columns: 1fr max-content 4.2em; row-gap: 7px; }
  .bar { grid-area: 2 / 1 / 3 / -1; height: 8px; }
  .bar u { top: 3px; }
}

${[0, 1, 2, 3, 4].map((index) => `.s${index} { --series: var(--s${index}); }`).join('\n')}
.nudged { --series: var(--peer); }
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 290px), 1fr)); gap: 18px 26px; margin: 20px 0 10px; }
.panels td, .panels th { padding-block: 2px; font-size: 12px; }
.verdicts { margin: 0 0 14px; }
.verdict { padding: 10px 14px 12px; border-left: 3px solid var(--series); border-radius: 4px; background: color-mix(in srgb, var(--series) 9%, transparent); font-size: 13px; }
.verdict b { display: block; margin-bottom: 2px; font-size: 15px; }
.legend { display: flex; flex-wrap: wrap; gap: 0 14px; margin: 4px 0 0; color: var(--quiet); font-size: 12px; }
.legend span::before { content: ''; display: inline-block; width: 14px; height: 3px; margin-right: 6px; border-radius: 2px; background: var(--series); vertical-align: middle; }
.plot { position: relative; height: 150px; margin: 12px 8px 24px 46px; color: var(--quiet); font-size: 11px; font-variant-numeric: tabular-nums; white-space: nowrap; }
.tall .plot { height: 170px; }
.plot svg { position: absolute; width: 100%; height: 100%; overflow: visible; }
.plot span { position: absolute; line-height: 1; }
.plot .y { right: calc(100% + 6px); translate: 0 -50%; }
.plot .x { top: calc(100% + 6px); translate: -50%; }
.plot .mark { right: 0; padding-bottom: 3px; translate: 0 -100%; color: var(--ink); text-shadow: 0 0 3px var(--card), 0 0 3px var(--card); }
.report path { fill: none; stroke: var(--series, var(--line)); stroke-width: 1.5; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; }
.report .rule { stroke: var(--line); stroke-width: 1; }
.report .limit { stroke: var(--ink); stroke-width: 1; stroke-dasharray: 3 4; opacity: 0.6; }
.report .faint { opacity: 0.4; stroke-width: 1; }
.report path.nudged { stroke-width: 1; }
.paths { display: block; width: 100%; height: 250px; margin: 8px 0; border-radius: 6px; background: var(--ground); }
.report .paths path { stroke-width: 1.2; }
.report .paths .under { stroke-width: 3; opacity: 0.55; }
.report .paths .parted { stroke-width: 2.4; }
.report .paths .under.parted { stroke-width: 5; opacity: 0.9; }
.report .paths .end { stroke-width: 6; }
.report .paths .under.end { stroke-width: 9; }
.report .paths .ring { stroke: var(--ink); }

details { margin-top: 14px; }
.facts { margin: 8px 0 16px; font-size: 12px; }
summary { width: fit-content; font-size: 13px; cursor: pointer; }
.grid { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; overflow-wrap: normal; }
th { font-size: 12px; font-weight: 500; vertical-align: bottom; }
th.number { white-space: normal; }
th, td { padding: 5px 0 5px 14px; }
:is(th, td):first-child { padding-left: 0; }
td { border-top: 1px solid var(--line); }
.text { text-align: left; }
details td { white-space: nowrap; }
@media (width < 560px) {
  .targets thead { display: none; }
  .targets tr { display: grid; grid-template-columns: 4.8em 1fr max-content; padding: 6px 0; border-top: 1px solid var(--line); }
  .targets td { padding: 0; border: 0; }
  .targets td:nth-child(3) { grid-area: 2 / 2; color: var(--quiet); }
  .targets td:nth-child(5) { grid-area: 2 / 3; padding-left: 8px; color: var(--quiet); }
  .targets td:nth-child(5)::before { content: '≤ '; }
}
`;
