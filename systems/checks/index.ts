// Warnings, for development, about mistakes that would otherwise do nothing in silence.

export { checks } from './checks-plugin.ts';
