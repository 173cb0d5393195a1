import { Ramp } from './ramp.ts';
import type { Part } from './sound-sprites.ts';

/** The quickest fade in, in seconds: it stops a click at the start, and still leaves a drum hit sharp. */
const ONSET = 0.002;

/** What a run through a buffer starts with. */
export interface SourceOptions {
  readonly buffer: AudioBuffer;
  readonly part: Part;
  readonly loop: boolean;
  /** Seconds into the part. */
  readonly offset: number;
  readonly fade: number;
  readonly volume: number;
  readonly rate: number;
  readonly pan: number;
}

/** The nodes of one unbroken run through a buffer. A paused voice drops them, and makes new ones to resume. */
export class SourceNodes {
  readonly volume: Ramp;
  readonly pan: Ramp;
  readonly #source: AudioBufferSourceNode;
  readonly #length: number;
  readonly #envelope: Ramp;
  readonly #rateRamp: Ramp;
  #rate: number;
  /** How far into the part it was at the context's time `#since`. */
  #offset: number;
  #since: number;

  constructor(destination: AudioNode, options: SourceOptions, onEnded: () => void) {
    const { context } = destination;
    const { buffer, loop, part, offset } = options;
    const source = new AudioBufferSourceNode(context, {
      buffer,
      loop,
      loopStart: part.start,
      loopEnd: part.end,
    });
    const envelope = new GainNode(context);
    const volume = new GainNode(context);
    const panner = new StereoPannerNode(context);
    this.#source = source;
    this.#length = part.end - part.start;
    this.#envelope = new Ramp(context, envelope.gain, 0);
    this.#rateRamp = new Ramp(context, source.playbackRate, options.rate);
    this.volume = new Ramp(context, volume.gain, options.volume);
    this.pan = new Ramp(context, panner.pan, options.pan);
    this.#rate = options.rate;
    this.#offset = offset;
    this.#since = context.currentTime;
    source.connect(envelope).connect(volume).connect(panner).connect(destination);
    source.onended = () => {
      panner.disconnect();
      onEnded();
    };
    this.#envelope.to(1, options.fade, ONSET);
    source.start(0, part.start + offset, loop ? undefined : Math.max(0, this.#length - offset));
  }

  /** Seconds into the part. A gliding rate counts as having arrived. */
  get offset(): number {
    const { context, loop } = this.#source;
    const offset = this.#offset + (context.currentTime - this.#since) * this.#rate;
    return loop ? offset % this.#length : offset;
  }

  setRate(rate: number, fade: number | undefined): void {
    this.#offset = this.offset;
    this.#since = this.#source.context.currentTime;
    this.#rate = rate;
    this.#rateRamp.to(rate, fade);
  }

  /** Fades out. A second call replaces the first. */
  stop(fade?: number): void {
    this.#source.stop(this.#envelope.to(0, fade));
  }
}
