import type { Plugin, PluginContext } from '../../src/index.ts';
import type { AudioApi, AudioOptions, PlayOptions, Sound, Voice } from './audio-api.ts';
import { checkNumber } from './check-number.ts';
import { checkSettings, checkSound } from './checks.ts';
import { watchHearing } from './hearing.ts';
import { type Clip, Library } from './library.ts';
import { Mixer } from './mixer.ts';
import { Output } from './output.ts';
import { createPanning } from './panning.ts';
import { PlayingVoice, SILENT } from './voice.ts';
import { Voices } from './voices.ts';

/** Plays effects and music. Where there is no Web Audio, as in Node, the same calls do nothing and load nothing. */
export function audio(options: AudioOptions = {}): Plugin<'audio', AudioApi> {
  return { name: 'audio', setup: (plugin) => setUp(plugin, options) };
}

async function setUp(plugin: PluginContext, options: AudioOptions): Promise<AudioApi> {
  const { game, signal } = plugin;
  const { maxVoices = 32, width, preload = [], onError = console.error } = options;
  checkNumber('audio() maxVoices', maxVoices, 1, 1024);
  checkNumber('audio() width', width, 1, 1e9);

  const update = (): void => voices.update();
  const output = new Output(options.context, signal, update);
  plugin.onDestroy(() => output.close());
  const mixer = new Mixer(output.context, options);
  const { master } = mixer;
  const library = output.context && new Library(output.context, plugin);
  const hearing = watchHearing(plugin, output, master, update);
  const voices = new Voices(maxVoices, hearing);
  const panning = createPanning(plugin, width);
  plugin.onDestroy(() => {
    voices.clear();
    library?.clear();
    mixer.disconnect();
  });

  const whenLoaded = (clip: Clip): void => {
    if (signal.aborted) return;
    update();
    if (!clip.error || clip.isReported) return;
    clip.isReported = true;
    onError(clip.error);
  };

  const start = (sound: Sound, settings: PlayOptions, isMusic: boolean): Voice => {
    checkSound(sound);
    checkSettings(settings, settings.fade);
    const group = mixer.group(settings.group ?? (isMusic ? 'music' : 'effects'));
    const isLasting = isMusic || Boolean(settings.loop);
    if (!library || signal.aborted || (game.isRerunning && !isLasting)) return SILENT;
    const clip = library.clip(sound, settings.loop);
    if (isMusic && voices.music?.isPlaying && voices.music.clip === clip) {
      voices.music.set(settings, settings.fade);
      return voices.music;
    }
    const voice = new PlayingVoice(clip, group, panning, settings, isLasting);
    if (isMusic) {
      voices.music?.stop(settings.fade);
      voices.music = voice;
    }
    voices.add(voice);
    // A loop from a step that is re-run waits for the next frame: a later step may stop it.
    if (!game.isRerunning) voices.attend(voice);
    if (!clip.buffer) void clip.settled?.then(() => whenLoaded(clip));
    return voice;
  };

  const api: AudioApi = {
    get state() {
      if (!library || signal.aborted) return 'off';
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
      if (!signal.aborted) await Promise.all(sounds.map((sound) => library?.load(sound)));
    },
    unload(...sounds) {
      sounds.forEach(checkSound);
      for (const sound of sounds) library?.forget(sound);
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
