// Two server processes, whose Redis fails in each of its ways. The same two matches go on through them all.

import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { enter, expectToPlay, newRoomOn, PATIENCE, redis, startServer, until } from './processes.ts';
import { startRedis } from './redis-server.ts';

let current = redis;
after(() => current.stop());
const config = (name, value) => assert.match(current.command('config', 'set', name, value), /^OK/);
const allow = (commands) => assert.match(current.command('acl', 'setuser', 'default', commands), /^OK/);

const FAILURES = {
  'is at maxmemory': [() => config('maxmemory', '1'), () => config('maxmemory', '0')],
  'refuses writes for want of a replica': [
    () => config('min-replicas-to-write', '1'),
    () => config('min-replicas-to-write', '0'),
  ],
  'refuses reads': [() => allow('-@read'), () => allow('+@all')],
  'refuses to publish and subscribe': [() => allow('-@pubsub'), () => allow('+@all')],
  'holds a key of the wrong type': [
    () => current.command('set', 'roomcaches', 'x'),
    () => current.command('del', 'roomcaches'),
  ],
  hangs: [() => current.signal('SIGSTOP'), () => current.signal('SIGCONT')],
  'is killed, and comes back empty': [
    () => current.stop() ?? current.ended,
    async () => {
      current = await startRedis(current.port);
    },
  ],
};

const servers = [];
/** One in a room of each process. */
const players = [];
before(async () => {
  servers.push(...(await Promise.all([startServer(), startServer()])));
  players.push(await newRoomOn(servers[0], servers[1]), await newRoomOn(servers[1], servers[0]));
}, PATIENCE);

for (const [what, [fail, mend]] of Object.entries(FAILURES)) {
  test(`matches go on while Redis ${what}`, PATIENCE, async () => {
    const rooms = current.command('hlen', 'roomcaches');
    await fail();
    const late = await Promise.all(
      servers.map(async (server, index) => {
        const { room, connection } = players[index];
        // Through the address of the process that does not have the room.
        players[index] = await enter(servers[1 - index], {}, { ticket: connection.ticket });
        assert.deepEqual([players[index].room, players[index].player], [room, 0]);
        const friend = await enter(server, { room });
        await expectToPlay(friend, players[index]);
        friend.connection.close();

        const newcomer = await enter(server);
        await expectToPlay(newcomer);
        newcomer.connection.close();
        return enter(server, { private: true });
      }),
    );

    if (what === 'is at maxmemory') {
      // Redis could not list this room, but still passes messages to it.
      const other = servers[(await servers[0].holds(late[0])) ? 1 : 0];
      (await enter(other, { room: late[0].room })).connection.close();
    }

    await mend();
    // Rooms from before the failure, and from during it, are found through either process.
    for (const client of [...players, ...late]) {
      const other = servers[(await servers[0].holds(client)) ? 1 : 0];
      await until(async () => {
        const friend = await enter(other, { room: client.room }).catch(() => undefined);
        friend?.connection.close();
        return friend;
      }, 'a room to be listed again');
    }
    for (const { connection } of late) connection.close();
    await Promise.all(players.map((player) => expectToPlay(player)));
    await until(() => current.command('hlen', 'roomcaches') === rooms, 'closed rooms to leave the list');
    await until(() => current.command('hlen', 'roomcount').trim() === '2', 'both processes to be listed');
  });
}

test('each server has told onError of the failures, and of nothing else', PATIENCE, async () => {
  for (const server of servers) {
    const errors = await server.takeErrors();
    assert.match(errors[0], /OOM command not allowed/);
    for (const error of errors) assert.match(error, /Redis at .* has failed/);
    assert.ok(errors.length <= 2 * Object.keys(FAILURES).length, `${errors.length} reports`);
  }
});

test('a server closes while its Redis is away', PATIENCE, async () => {
  current.stop();
  for (const server of servers) assert.deepEqual(await server.end('SIGTERM'), [0, null]);
});
