// Tweens of any numeric field. Their components and `TweenEnded` are in bolide/components.

export { ease } from './ease.ts';
export { isTweening, stopTweens, type TweenOptions, type TweenValues, tween } from './tween.ts';
export { tweens } from './tweens-plugin.ts';
