import { stateOf } from '../../src/for-plugins.ts';
import type { Plugin, PluginContext } from '../../src/index.ts';
import type { AudioApi, AudioOptions, PlayOptions, Sound, Voice } from './audio-api.ts';
import { checkOptional } from './check-optional.ts';
import { checkPart, checkSettings, checkSound } from './checks.ts';
import { type Clip, ClipCache } from './clip-cache.ts';
import { Mixer } from './mixer.ts';
import { Output } from './output.ts';
import { createPanning } from './panning.ts';
import { watchPlayback } from './playback-state.ts';
import { PlayingVoice, SILENT } from './voice.ts';
import { VoicePool } from './voice-pool.ts';

/**
 * Plays effects and music. Where there is no Web Audio, as in Node, the same calls do nothing and load nothing.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { audio } from 'bolide/audio';
 *
 * const game = await createRuntime({ plugins: [audio()] });
 * game.audio.music('music/theme.mp3');
 * game.audio.play({ wave: 'square', pitch: 900, slideTo: 200 }, { volume: 0.5 });
 * ```
 */
export function audio(options: AudioOptions = {}): Plugin<'audio', AudioApi> {
  return { name: 'audio', options, setup: (plugin) => setUp(plugin, options) };
}

async function setUp(plugin: PluginContext, options: AudioOptions): Promise<AudioApi> {
  const { signal } = plugin;
  const { maxVoices = 32, width, preload = [], onError = console.error } = options;
  checkOptional('audio() maxVoices', maxVoices, 1, 1024);
  checkOptional('audio() width', width, 1, 1e9);

  const update = (): void => voices.update();
  const output = new Output(options.context, signal, update);
  plugin.onDestroy(() => output.close());
  const mixer = new Mixer(output.context, options);
  const { master } = mixer;
  const clips = output.context && new ClipCache(output.context, plugin);
  const readState = watchPlayback(plugin, output, master, update);
  const voices = new VoicePool(maxVoices, readState);
  const panning = createPanning(plugin, width);
  plugin.onDestroy(() => {
    voices.clear();
    clips?.clear();
    mixer.disconnect();
  });

  const whenLoaded = (clip: Clip): void => {
    if (signal.aborted) return;
    update();
    if (!clip.error || clip.isReported) return;
    clip.isReported = true;
    onError(clip.error);
  };

  const { phase } = stateOf(plugin.world);
  const start = (sound: Sound, settings: PlayOptions, isMusic: boolean): Voice => {
    checkSound(sound);
    checkSettings(settings, settings.fade);
    checkPart(settings);
    const group = mixer.group(settings.group ?? (isMusic ? 'music' : 'effects'));
    const isLasting = isMusic || Boolean(settings.loop);
    if (!clips || signal.aborted || (phase.isRerunning && !phase.effects && !isLasting)) return SILENT;
    const clip = clips.clip(sound, settings.loop);
    if (isMusic && voices.music?.plays(clip, settings)) {
      voices.music.set(settings, settings.fade);
      return voices.music;
    }
    const play = (given: PlayOptions): Voice => {
      const voice = new PlayingVoice(clip, group, panning, given, isLasting);
      if (isMusic) {
        voices.music?.stop(given.fade);
        voices.music = voice;
      }
      voices.add(voice);
      // A loop from a step that is re-run waits for the next frame: a later step may stop it.
      if (!phase.isRerunning) voices.updateVoice(voice);
      if (!clip.buffer) void clip.settled?.then(() => whenLoaded(clip));
      return voice;
    };
    if (isMusic || !phase.effects) return play(settings);
    // The step may run again, or have run before. `at` is copied, as it may be a row that moves on meanwhile.
    const { at } = settings;
    const kept = { ...settings, ...(typeof at === 'object' && 'x' in at && { at: { x: at.x, y: at.y } }) };
    return phase.effects.offer(clip, kept, () => play(kept), isLasting) ?? SILENT;
  };

  const api: AudioApi = {
    get state() {
      if (!clips || signal.aborted) return 'off';
      return output.isLocked ? 'locked' : 'on';
    },
    get voices() {
      return voices.playing.length;
    },
    get volume() {
      return master.volume;
    },
    set volume(volume) {
      master.volume = volume;
    },
    get muted() {
      return master.muted;
    },
    set muted(isMuted) {
      master.muted = isMuted;
    },
    get paused() {
      return master.paused;
    },
    set paused(isPaused) {
      master.paused = isPaused;
    },
    play: (sound, settings = {}) => start(sound, settings, false),
    music(sound, { loop = true, fade = 1, ...settings } = {}) {
      if (sound !== null) return start(sound, { ...settings, loop, fade }, true);
      (voices.music ?? SILENT).stop(fade);
      return SILENT;
    },
    group: (name) => mixer.group(name),
    stopAll(fade) {
      checkSettings({}, fade);
      if (!fade) voices.clear();
      for (const voice of voices.playing) voice.stop(fade);
    },
    async load(...sounds) {
      sounds.forEach(checkSound);
      if (!signal.aborted) await Promise.all(sounds.map((sound) => clips?.load(sound)));
    },
    unload(...sounds) {
      sounds.forEach(checkSound);
      for (const sound of sounds) clips?.forget(sound);
    },
  };
  await api.load(...preload);
  return api;
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    audio: AudioApi;
  }
}
