import { Ramp } from './ramp.ts';

/** The quickest fade in, in seconds: enough for samples that start away from zero, and leaves a hit its edge. */
const ONSET = 0.002;

/** What a playhead starts with. */
export interface Cue {
  readonly buffer: AudioBuffer;
  readonly loop: boolean;
  /** Seconds into the buffer. */
  readonly offset: number;
  readonly fade: number;
  readonly volume: number;
  readonly rate: number;
  readonly pan: number;
}

/** The nodes of one unbroken run through a buffer. A voice that is held drops its playhead, and later makes another. */
export class Playhead {
  readonly volume: Ramp;
  readonly pan: Ramp;
  readonly #source: AudioBufferSourceNode;
  readonly #envelope: Ramp;
  readonly #rateRamp: Ramp;
  #rate: number;
  /** How far into the buffer it was at the context's time `#since`. */
  #offset: number;
  #since: number;

  constructor(destination: AudioNode, cue: Cue, onEnded: () => void) {
    const { context } = destination;
    const source = new AudioBufferSourceNode(context, { buffer: cue.buffer, loop: cue.loop });
    const envelope = new GainNode(context);
    const volume = new GainNode(context);
    const panner = new StereoPannerNode(context);
    this.#source = source;
    this.#envelope = new Ramp(context, envelope.gain, 0);
    this.#rateRamp = new Ramp(context, source.playbackRate, cue.rate);
    this.volume = new Ramp(context, volume.gain, cue.volume);
    this.pan = new Ramp(context, panner.pan, cue.pan);
    this.#rate = cue.rate;
    this.#offset = cue.offset;
    this.#since = context.currentTime;
    source.connect(envelope).connect(volume).connect(panner).connect(destination);
    source.onended = () => {
      panner.disconnect();
      onEnded();
    };
    this.#envelope.to(1, cue.fade, ONSET);
    source.start(0, cue.offset);
  }

  /** Seconds into the buffer. A gliding rate counts as having arrived. */
  get offset(): number {
    const { context, buffer, loop } = this.#source;
    const offset = this.#offset + (context.currentTime - this.#since) * this.#rate;
    return loop && buffer ? offset % buffer.duration : offset;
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
