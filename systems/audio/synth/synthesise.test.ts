import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure, RATE } from '../../../tests/audio/samples.ts';
import { FILTERS, WAVES } from './synth.ts';
import { synthesise } from './synthesise.ts';

test.each([
  ['sine', Math.SQRT1_2],
  ['triangle', 3 ** -0.5],
  ['square', 1],
  ['sawtooth', 3 ** -0.5],
])('a %s wave has the pitch and the power of its shape', (wave, power) => {
  const { pitch, rms } = measure(synthesise([{ wave, pitch: 'A2', release: 0 }], RATE), 0.01, 0.19);
  expect(pitch).toBeCloseTo(110, 0);
  expect(rms).toBeCloseTo(power / 2, 1);
});

test('notes sound in order, after the delay and with their rests', () => {
  const samples = synthesise([{ notes: 'C4 - F#4 bb4', duration: 0.1, delay: 0.1 }], RATE);
  const slots = [0, 1, 2, 3, 4].map((slot) => measure(samples, slot / 10, (slot + 1) / 10));
  expect(slots.map(({ peak, pitch }) => peak && Math.round(pitch))).toEqual([0, 262, 0, 370, 466]);
});

test('a slide passes through equal intervals in equal times', () => {
  const samples = synthesise([{ pitch: 200, slideTo: 800, duration: 1 }], RATE);
  expect(measure(samples, 0.48, 0.52).pitch).toBeCloseTo(400, -1);
});

test('vibrato bends the pitch both ways by its depth', () => {
  const samples = synthesise([{ pitch: 1000, duration: 1, vibrato: { rate: 1, depth: 0.1 } }], RATE);
  expect(measure(samples, 0.24, 0.26).pitch).toBeCloseTo(1100, -1);
  expect(measure(samples, 0.74, 0.76).pitch).toBeCloseTo(900, -1);
});

test('a note swells over its attack, holds, and dies over its release', () => {
  const samples = synthesise([{ duration: 1, attack: 0.2, release: 0.2, volume: 1 }], RATE);
  const levels = [0.1, 0.5, 0.9].map((time) => measure(samples, time - 0.003, time + 0.003).peak);
  expect(levels).toEqual([0.5, 1, 0.25].map((level) => expect.closeTo(level, 1)));
});

test.each([
  ['lowpass', [true, true, false]],
  ['highpass', [false, true, true]],
  ['bandpass', [false, true, false]],
])('a %s filter passes only its own band', (type, passes) => {
  const heard = (pitch) =>
    measure(synthesise([{ pitch, filter: { type, frequency: 800 } }], RATE)).peak > 0.15;
  expect([80, 800, 8000].map(heard)).toEqual(passes);
});

test('a looped drone joins its own start with no click or dip', () => {
  const drone = { pitch: 123.4, vibrato: { rate: 7, depth: 0.2 }, filter: { frequency: 300 } };
  const lap = synthesise([drone], RATE, true);
  const twice = Float32Array.from([...lap, ...lap]);
  expect(measure(twice).jump).toBeLessThan(measure(lap).jump * 1.01);
  expect(measure(twice, 0.19, 0.21).peak).toBeGreaterThan(0.45);
});

test('any synth stays within full scale, and starts and ends at rest', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const hertz = between(1, 20_000);
  const type = fc.constantFrom(...FILTERS);
  const synth = fc.record({
    wave: fc.constantFrom(...WAVES),
    pitch: hertz,
    slideTo: hertz,
    duration: between(0.01, 0.05),
    attack: between(0, 1),
    release: between(0, 1),
    volume: between(0, 1),
    filter: fc.record({ type, frequency: hertz, slideTo: hertz, resonance: between(0.1, 30) }),
  });
  const property = fc.property(fc.array(synth, { minLength: 1, maxLength: 3 }), (layers) => {
    const samples = synthesise(layers, RATE);
    expect(measure(samples).peak).toBeLessThanOrEqual(1);
    expect(Math.abs(samples[0]) + Math.abs(samples.at(-1))).toBeLessThan(0.01);
  });
  fc.assert(property, { seed: 1 });
});
