import { expect, test, vi } from 'vitest';
import { defineProtocol } from '../index.ts';
import { webSocket } from '../websocket/index.ts';
import { serve } from './index.ts';
import { connectRedis } from './redis.ts';

vi.mock('@colyseus/ws-transport', () => Promise.reject(new Error('Cannot find package')));
vi.mock('@colyseus/redis-driver', () => Promise.reject(new Error('Cannot find package')));
vi.mock('colyseus.js', () => Promise.reject(new Error('Cannot find package')));

test('each part that lacks its optional peer says what to install', async () => {
  const options = { protocol: defineProtocol({ name: 'game' }), createGame() {}, port: 0 };
  await expect(serve(options)).rejects.toThrow('npm install @colyseus/core@0.16 @colyseus/ws-transport@0.16');
  await expect(connectRedis('redis://127.0.0.1:0')).rejects.toThrow(
    'npm install @colyseus/redis-presence@0.16',
  );
  await expect(webSocket('ws://127.0.0.1:0').connect({})).rejects.toThrow('npm install colyseus.js@0.16');
});
