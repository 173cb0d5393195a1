import { definePlugin, Local } from 'bolide';
import {
  burst,
  Camera,
  CameraLimits,
  Character,
  Follow,
  type ParticleStyle,
  Shake,
  Sprite,
  SpriteAnimation,
  Velocity,
} from 'bolide/components';
import { BrickBroke, Collected } from '../sim/index.ts';
import { Coin, Hero } from '../sim/level.ts';

/** The three `.json` files are sheets in Aseprite's format, whose tags are the animations. */
const ART = { hero: 'hero.json', coin: 'coin.json', flag: 'flag.json', ferry: 'ferry.png', chip: 'chip.png' };

const CHIPS: Partial<ParticleStyle> = {
  texture: 'chip',
  speed: 80,
  gravityY: 600,
  life: 0.7,
  spin: 8,
  endAlpha: 1,
};
const SPARKS: Partial<ParticleStyle> = {
  shape: 'polygon',
  sides: 4,
  size: 4,
  speed: 45,
  life: 0.35,
  color: 0xfff3a8,
};

function animationOf({ grounded }: Character, velocity: Velocity): string {
  if (!grounded) return velocity.y < 0 ? 'hero:jump' : 'hero:fall';
  return Math.abs(velocity.x) > 5 ? 'hero:run' : 'hero:idle';
}

/** Follows and animates the hero, shows the effects, and counts the coins. */
export const look = definePlugin({
  name: 'look',
  async setup({ world, addSystem, requirePlugin }) {
    const assets = requirePlugin('assets');
    assets.addBundle('art', ART);
    await assets.loadBundle('art');

    const { renderer } = requirePlugin('render');
    const [{ bounds }] = requirePlugin('tilemaps').spawned;
    const [hero] = world.query(Hero);
    const follow = Follow({ target: hero, y: -30, lag: 0.15, slackY: 16 });
    const camera = world.spawn(Local(), Camera(), follow, CameraLimits(bounds));
    const coins = world.query(Coin);
    const total = coins.size;
    const status = document.querySelector('output');
    const again = document.getElementById('again');

    addSystem({
      name: 'look',
      frame() {
        // Shows up to 260 pixels of the level's height, or all of it on an upright phone, with square texels.
        const { width, height, resolution } = renderer;
        const zoom = Math.max(
          Math.min(width / 200, height / 260),
          height / bounds.height,
          width / bounds.width,
        );
        world.edit(camera, Camera).zoom = Math.ceil(zoom * resolution) / resolution;

        const velocity = world.get(hero, Velocity);
        world.edit(hero, SpriteAnimation).name = animationOf(world.get(hero, Character), velocity);
        if (velocity.x !== 0) world.edit(hero, Sprite).flipX = velocity.x < 0;

        for (const point of world.events(Collected)) burst(world, point, { ...SPARKS, count: 8 });
        for (const point of world.events(BrickBroke)) {
          burst(world, point, { ...CHIPS, count: 6, radius: 6 });
          world.emit(Shake, { strength: 4, seconds: 0.2 });
        }

        const count = `${total - coins.size} of ${total} coins`;
        const { hasWon } = world.get(hero, Hero);
        const text = hasWon ? `You made it, with ${count}!` : count;
        if (status && status.value !== text) status.value = text;
        again?.toggleAttribute('hidden', !hasWon);
      },
    });
  },
});
