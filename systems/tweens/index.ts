// Tweens of any numeric field. `TweenEnded` is in bolide/components.

export { ease } from './ease.ts';
export { isTweening, shiftTweens, stopTweens, type TweenOptions, type TweenValues, tween } from './tween.ts';
export { tweens } from './tweens-plugin.ts';
