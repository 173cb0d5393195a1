import { binaryCodec, createHost, inProcess, jsonCodec } from 'bolide/net';
import { verifyReplay } from 'bolide/replay';
import { expect, onTestFinished, test, vi } from 'vitest';
import { greetingOf } from '../../systems/net/protocol/greeting.ts';
import { bareClient, createGame, Enter, house, Label, Push, protocol, pucksOf } from './pucks.ts';

async function open(options = {}) {
  const game = await createGame();
  onTestFinished(() => game.destroy());
  const host = await createHost({ ...house, game, ...options });
  const join = async (how = {}, transport = inProcess(host)) => {
    const client = await bareClient(transport, how);
    game.step(2);
    return client;
  };
  return { game, host, join };
}

const bytesOf = (message) => binaryCodec().encode(message);
const hello = { type: 'hello', ...greetingOf(protocol) };
const times = (count, task) => Array.from({ length: count }, task);
const label = (values) => ({ name: 'Label', values });

test('a command is played as the player in the seat, whoever it claims to be from', async () => {
  const { game, join } = await open();
  await join();
  (await join()).say({ ...Label({ text: 'mine' }), player: 0 });
  game.step(2);
  expect(pucksOf(game).map(({ label }) => label)).toEqual(['', 'mine']);
});

test.each([
  ['bytes that are no message', (c) => c.connection.send(Uint8Array.of(255)), 'malformed', 'cannot be read'],
  ['a second hello', (c) => c.connection.send(bytesOf(hello)), 'malformed', 'hello out of turn'],
  [
    'a command that is not listed',
    (c) => c.say(Label({ text: 'half' }), Enter()),
    'malformed',
    'no command "Enter"',
  ],
  ['a value of the wrong type', (c) => c.say(label({ text: 5 })), 'malformed', 'Label.text is 5'],
  ['an axis past its end', (c) => c.say({ name: 'Push', values: { x: 9 } }), 'malformed', 'from -1 to 1'],
  ['a number that rounds to Infinity', (c) => c.say(label({ size: 1e300 })), 'malformed', 'not finite'],
  ['a long message', (c) => c.say(Label({ text: 'x'.repeat(2048) })), 'malformed', 'takes 2048'],
  [
    'an absurd step',
    (c) => c.connection.send(bytesOf({ type: 'input', step: 2 ** 53 - 1, commands: [] })),
    'malformed',
    'at step',
  ],
  ['too many messages', (c) => times(700, () => c.say()), 'flooding', '120 messages a second'],
  [
    'too many commands',
    (c) => times(40, () => c.say(...times(40, () => label({})))),
    'flooding',
    '240 commands a second',
  ],
])(
  'a client that sends %s is dropped and told why, and the room plays on',
  async (_, misbehave, code, words) => {
    const onLeave = vi.fn(house.onLeave);
    const { game, join } = await open({ onLeave });
    const [good, bad] = [await join(), await join()];
    misbehave(bad);
    expect(bad.reason).toMatchObject({ code, message: expect.stringContaining(words) });

    good.messages.length = 0;
    good.say(Label({ text: 'still here' }));
    game.step(60);
    expect(good.messages).toHaveLength(20);
    expect(pucksOf(game)).toMatchObject([{ owner: 0, label: 'still here' }]);
    expect(onLeave).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ player: 1 }), bad.reason);
  },
);

test('a client that talks at every step, and is then held up for four seconds, stays', async () => {
  const { game, join } = await open();
  const client = await join();
  times(900, () => [client.say(Push(), Label()), game.step()]);
  times(240, () => client.say(Push(), Label()));
  expect(client.reason).toBeUndefined();
});

test.each([
  [{ version: 2 }, 'The server has version 1 of pucks, and this client has version 2'],
  [{ name: 'darts' }, 'another game'],
  [{ shape: '0' }, 'differently'],
])(
  'a client that greets with %o is told of the mismatch, and the game never hears of it',
  async (hello, words) => {
    const { game, host, join } = await open();
    const { reason, messages } = await join({ hello });
    expect(reason).toMatchObject({ code: 'version', message: expect.stringContaining(words) });
    expect([messages, host.seats, pucksOf(game)]).toEqual([[], [], []]);
  },
);

test('a codec that the host does not list is refused', async () => {
  const { join } = await open({ codecs: [jsonCodec()] });
  expect((await join()).reason.message).toContain('not a hello in any codec');
});

test('a snapshot is encoded once, however many get it', async () => {
  const codec = binaryCodec();
  const { game, join } = await open({ codecs: [codec], sendRate: 10 });
  for (const _ of [1, 2, 3]) await join();
  const encode = vi.spyOn(codec, 'encode');
  game.step(60);
  expect(encode).toHaveBeenCalledTimes(10);
});

test('a client that never says hello holds its seat for five seconds', async () => {
  const { game, join } = await open({ maxPlayers: 1 });
  const silent = await join({ hello: null });
  game.step(290);
  await expect(join()).rejects.toMatchObject({ code: 'full' });
  game.step(20);
  expect(silent.reason.code).toBe('stalled');
  expect((await join()).messages[0]).toMatchObject({ type: 'welcome', player: 0 });
});

test('a client that does not read is dropped once its backlog passes the limit', async () => {
  const { game, host } = await open({ limits: { backlogBytes: 500 } });
  const link = {
    backlog: 0,
    end: vi.fn(),
    send({ length }) {
      this.backlog += length;
    },
  };
  host.admit(link).receive(bytesOf(hello));
  game.step(600);
  expect(link.end).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'stalled' }));
  expect(link.backlog).toBeGreaterThan(500);
  expect(link.backlog).toBeLessThan(700);
});

test('a client that is cut off lets go of its controls, and returns to its own seat once', async () => {
  const { game, host, join } = await open();
  const transport = inProcess(host);
  const first = await join({}, transport);
  first.say(Push({ x: 1 }));
  game.step(5);
  expect(Push.read(game.world, 0).x).toBe(1);
  transport.cut();
  expect((await join()).messages[0].player).toBe(1);
  expect([first.reason.code, Push.read(game.world, 0).x, host.seats[0].isConnected]).toEqual([
    'lost',
    0,
    false,
  ]);

  const { ticket } = first.connection;
  expect((await join({ ticket }, transport)).messages[0]).toMatchObject({ type: 'welcome', player: 0 });
  expect([pucksOf(game).length, host.seats[0].isConnected]).toEqual([2, true]);
  await expect(join({ ticket }, transport)).rejects.toMatchObject({ code: 'expired' });
});

test('a seat is kept for reconnectSeconds, and no longer', async () => {
  const { game, host, join } = await open({ limits: { reconnectSeconds: 1 } });
  const transport = inProcess(host);
  const { ticket } = (await join({}, transport)).connection;
  transport.cut();
  game.step(58);
  expect(pucksOf(game)).toHaveLength(1);
  game.step(6);
  expect(pucksOf(game)).toEqual([]);
  await expect(join({ ticket }, transport)).rejects.toMatchObject({ code: 'expired' });
});

test('a seat that changes hands between two steps ends with one puck, the newcomer’s', async () => {
  const { game, host, join } = await open();
  (await join()).connection.close();
  (await bareClient(inProcess(host))).say(Label({ text: 'new' }));
  game.step(4);
  expect(pucksOf(game)).toMatchObject([{ owner: 0, label: 'new' }]);
});

test('allow keeps a command from the game, and drop takes the seat away', async () => {
  const { game, host, join } = await open({ allow: (_, seat) => seat.user === 'owner' });
  const clients = [await join({}, inProcess(host, 'owner')), await join()];
  for (const client of clients) client.say(Label({ text: 'yes' }));
  game.step(2);
  expect(pucksOf(game).map(({ label }) => label)).toEqual(['yes', '']);
  expect(clients[1].reason).toBeUndefined();
  host.seats[1].drop('Owners only.');
  expect(clients[1].reason).toMatchObject({ code: 'refused', message: 'Owners only.' });
});

test('what a hook throws goes to onError, and the match goes on', async () => {
  const errors = [];
  const fail = (name) => () => {
    throw name;
  };
  const onReplay = async () => fail('onReplay')();
  const { game, host, join } = await open({
    onJoin: fail('onJoin'),
    allow: fail('allow'),
    onReplay,
    onError: (error) => errors.push(error),
  });
  const client = await join();
  client.say(Push({ x: 1 }));
  game.step(3);
  expect([client.reason, Push.read(game.world, 0).x]).toEqual([undefined, 0]);
  await host.close();
  expect(errors).toEqual(['onJoin', 'allow', 'onReplay']);
});

test('destroying the game closes its host, which tells the clients and hands over the replay', async () => {
  const files = [];
  const onLeave = vi.fn();
  const { game, join } = await open({ onLeave, onReplay: (file) => files.push(file) });
  const client = await join();
  client.say(Push({ x: 1 }));
  game.step(100);
  const hash = game.hash();
  await game.destroy();
  expect(client.reason.code).toBe('ended');
  expect(onLeave).toHaveBeenCalledOnce();
  await expect(join()).rejects.toMatchObject({ code: 'ended' });
  expect(await verifyReplay(await createGame(), files[0])).toMatchObject({ hash, divergence: undefined });
});

test('a match that nobody joined leaves no replay', async () => {
  const onReplay = vi.fn();
  const { game, host } = await open({ onReplay });
  game.step(5);
  await host.close();
  expect(onReplay).not.toHaveBeenCalled();
});

test.each([
  [{ protocol: undefined }, 'needs a protocol'],
  [{ game: Promise.resolve() }, 'needs a game'],
  [{ maxPlayers: 0 }, 'maxPlayers is 0'],
  [{ rollback: 'false' }, 'rollback must be true or false'],
  [{ codecs: [binaryCodec] }, 'such as [binaryCodec()]'],
  [{ limits: { messageSize: 1 } }, 'limits has no option "messageSize"'],
  [{ limits: { backlogBytes: Number.NaN } }, 'limits.backlogBytes is NaN'],
])('the options %o are refused', (options, words) => expect(open(options)).rejects.toThrow(words));

test('a second host is refused before it starts a recording', async () => {
  const { game } = await open();
  await expect(createHost({ ...house, game, onReplay() {} })).rejects.toThrow('host');
  expect(game.replay).toBeUndefined();
});
