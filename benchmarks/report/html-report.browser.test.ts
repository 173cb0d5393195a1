import { expect, onTestFinished, test } from 'vitest';
import { blank, resultsOf, row, times } from '../../tests/support/bench-results.ts';
import { htmlReport } from './html-report.ts';
import { svgChart } from './svg-chart.ts';

async function open(results, width = 900) {
  const frame = Object.assign(document.createElement('iframe'), { width, srcdoc: htmlReport(results) });
  onTestFinished(() => frame.remove());
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  return frame.contentDocument;
}

const parseSvg = (results) => new DOMParser().parseFromString(svgChart(results), 'image/svg+xml');
const texts = (page, selector) => [...page.querySelectorAll(selector)].map((node) => node.textContent);
const race = resultsOf([
  row('bolide', [2], { done: times(30) }),
  row('pixi', [8], { done: times(20) }),
  row('blank', [0.1], { done: times(1), ...blank }),
]);

test('bars are to scale, a peer that wins is shown winning, and a subject that drew nothing is not', async () => {
  const page = await open(race);
  const [ours, theirs] = [...page.querySelectorAll('.bar i')].map((bar) => bar.getBoundingClientRect().width);
  expect(theirs / ours).toBeCloseTo(4, 1);
  const remarks = ['fastest', '4.0×', 'failed', 'fastest', '1.50×', 'failed'];
  expect([texts(page, '.wins > :first-child'), texts(page, 'li small')]).toEqual([
    ['bolide', 'pixi'],
    remarks,
  ]);
  const chart = parseSvg(race);
  expect([texts(chart, '.wins > :first-child'), texts(chart, '.remark')]).toEqual([
    ['bolide', 'pixi'],
    remarks,
  ]);
});

test.each([true, false])('software rendering is labelled when it was used: %s', async (software) => {
  const results = { ...race, environment: { ...race.environment, software } };
  expect((await open(results)).body.textContent.includes('Software rendering')).toBe(software);
  expect(svgChart(results).includes('software rendering')).toBe(software);
});

test("a user's text stays text, and the report fits a phone however long that is", async () => {
  const odd = `"'></style><img src=x>&amp;${'long'.repeat(40)}`;
  const results = resultsOf(
    [row('bolide', [1], { systems: [{ name: odd, ms: 1 }], facts: { [odd]: odd } }), row(odd, [2])],
    { scene: odd, description: `${odd}\0`, failures: [{ subject: odd, message: odd }] },
    {
      date: odd,
      environment: { ...race.environment, host: odd, versions: { [odd]: odd } },
      verdicts: [
        { scene: odd, count: 1000, subject: odd, peer: odd, measure: 'main', value: 1, atMost: 1, met: true },
      ],
      capacities: [{ scene: odd, subject: odd, measure: 'main', count: 1, atLeast: true }],
      sizes: [{ name: odd, minified: 1, gzipped: 1 }],
    },
  );
  const page = await open(results, 320);
  page.querySelector('details').open = true;
  expect(page.querySelector('img, script')).toBeNull();
  expect(texts(page, 'h2')).toContain(odd);
  expect(page.documentElement.scrollWidth).toBe(page.documentElement.clientWidth);
  expect(parseSvg(results).querySelector('img, parsererror')).toBeNull();
});
