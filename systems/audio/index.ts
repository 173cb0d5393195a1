// Effects and music on Web Audio. audio-plugin.ts ties the parts together:
//   audio-api.ts       what a game sees; checks.ts refuses bad options
//   synth/             sounds made from a description, with no file
//   clip-cache.ts      a buffer for each sound; read-file.ts fetches those that are files
//   sound-sprites.ts   the JSON that names the sounds of one recording
//   voice-pool.ts      what is playing, within the limit; voice.ts is one sound, and source-nodes.ts its nodes
//   playback-state.ts  whether the game or the page requires silence
//   mixer.ts           volume groups, which feed limiter.ts; ramp.ts changes a level with no click
//   output.ts          the audio context, and unlocking it
//   panning.ts         from a place in the world to left and right

export type {
  AudioApi,
  AudioOptions,
  PlayOptions,
  Sound,
  Voice,
  VoiceSettings,
  VolumeGroup,
} from './audio-api.ts';
export { audio } from './audio-plugin.ts';
export { SoundError } from './sound-error.ts';
export type { Synth } from './synth/synth.ts';
