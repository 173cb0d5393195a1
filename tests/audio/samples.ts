/** Samples a second in these tests: a whole number of Web Audio's 128-sample blocks make a hundredth of a second. */
export const RATE = 25_600;

/** Measurements of the samples between two times, in seconds. */
export function measure(samples: Float32Array, from = 0, to = samples.length / RATE) {
  const part = samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
  const rises: number[] = [];
  let [peak, energy, jump] = [0, 0, 0];
  for (const [index, sample] of part.entries()) {
    const last = part[index - 1] ?? sample;
    peak = Math.max(peak, Math.abs(sample));
    jump = Math.max(jump, Math.abs(sample - last));
    energy += sample * sample;
    if (last < 0 && sample >= 0) rises.push(index - sample / (sample - last));
  }
  const pitch = ((rises.length - 1) * RATE) / (rises[rises.length - 1] - rises[0]);
  /** `jump` is the largest change from one sample to the next: a click is a large one. */
  return { peak, jump, pitch, rms: Math.sqrt(energy / part.length) };
}

/** A 16-bit mono WAV file of a sine at half of full scale. */
export function wavFile(pitch: number, seconds: number): Uint8Array<ArrayBuffer> {
  const samples = Int16Array.from(
    { length: seconds * RATE },
    (_, index) => 16_384 * Math.sin((2 * Math.PI * pitch * index) / RATE),
  );
  const tag = (text: string): number => new Uint32Array(new TextEncoder().encode(text).buffer)[0];
  const format = [tag('fmt '), 16, 0x1_0001, RATE, 2 * RATE, 0x10_0002];
  const { byteLength } = samples;
  const header = Uint32Array.of(
    tag('RIFF'),
    36 + byteLength,
    tag('WAVE'),
    ...format,
    tag('data'),
    byteLength,
  );
  return Uint8Array.from([...new Uint8Array(header.buffer), ...new Uint8Array(samples.buffer)]);
}
