import { asBuiltIn, asLazy } from '../src/for-plugins.ts';
import { defineComponent as defineAny, defineResource as defineAnyResource } from '../src/index.ts';

// A game may have its own `Timer` or `WrapArea`. These mark the built-in ones, so that a load can tell them apart.

export const defineComponent: typeof defineAny = (...given) => asBuiltIn(defineAny(...given));

/** For a component that was added after the first release. Plugins can then look for it without taking its name. */
export const defineLazyComponent: typeof defineAny = (...given) => asLazy(defineComponent(...given));

export const defineResource: typeof defineAnyResource = (...given) => asBuiltIn(defineAnyResource(...given));
