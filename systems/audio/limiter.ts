const THRESHOLD_DB = -3;
const RATIO = 20;
/** Web Audio's compressor turns everything up by this much, and has no setting for it. */
const MAKE_UP = 10 ** ((-0.6 * THRESHOLD_DB * (1 - 1 / RATIO)) / 20);
/** The level from which peaks are rounded off, and the highest that the curve covers. */
const KNEE = 0.8;
const RANGE = 1.5;

/**
 * A chain of nodes, first to last, that leaves a quiet mix alone and keeps a loud one under full scale. A compressor
 * turns it down, and a curve rounds off the peaks that are too quick for that.
 */
export function createLimiter(context: BaseAudioContext): AudioNode[] {
  const curve = Float32Array.from({ length: 1025 }, (_, index) => {
    const sample = (index / 512 - 1) * RANGE;
    const excess = Math.abs(sample) - KNEE;
    return excess < 0 ? sample : Math.sign(sample) * (KNEE + (1 - KNEE) * Math.tanh(excess / (1 - KNEE)));
  });
  const settings = { threshold: THRESHOLD_DB, ratio: RATIO, knee: 0, attack: 0.001, release: 0.001 };
  const compressor = new DynamicsCompressorNode(context, settings);
  // It starts turned right down. At its proper release it would swallow the sound of the unlocking gesture.
  compressor.release.setValueAtTime(0.1, context.currentTime + 0.05);
  return [
    compressor,
    new GainNode(context, { gain: 1 / (MAKE_UP * RANGE) }),
    new WaveShaperNode(context, { curve }),
  ];
}
