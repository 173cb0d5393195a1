// A tiny game for tests of hosts and servers: each player has a puck, and pushes it.

import { createRuntime, defineCommand, defineComponent, definePlugin } from 'bolide';
import { Body, Circle, Position, Velocity } from 'bolide/components';
import { actions, defineActions } from 'bolide/input';
import {
  binaryCodec,
  defineProtocol,
  type HostOptions,
  type NetError,
  remote,
  rollback,
  type Transport,
} from 'bolide/net';
import { type PhysicsOptions, physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { greetingOf } from '../../systems/net/protocol/greeting.ts';
import type { HostMessage } from '../../systems/net/protocol/messages.ts';

export const Puck = defineComponent('Puck', { owner: 'u16', label: 'string', size: 'f32' });
export const Push = defineActions('Push', { x: 'axis' });
export const Label = defineCommand('Label', { text: 'string', size: 'f32' });
export const Enter = defineCommand('Enter');
const Exit = defineCommand('Exit');

export const protocol = defineProtocol({
  name: 'pucks',
  components: [Position, Puck],
  commands: [Label],
  actions: [Push],
});

const rules = definePlugin({
  name: 'pucks',
  setup({ world, addSystem }) {
    const pucks = world.query(Puck);
    addSystem({
      name: 'pucks',
      step() {
        for (const { player } of world.commands(Enter)) {
          const place = Position({ y: 100 * player });
          world.spawn(Puck({ owner: player }), place, Velocity(), Circle({ radius: 10 }), Body());
        }
        for (const puck of pucks) {
          const { owner } = world.get(puck, Puck);
          world.set(puck, Velocity({ x: 100 * Push.read(world, owner).x }));
          for (const { player, text, size } of world.commands(Label)) {
            if (player === owner) world.set(puck, Puck({ label: text, size }));
          }
          if (world.commands(Exit).some(({ player }) => player === owner)) world.despawn(puck);
        }
      },
    });
  },
});

export const plugins = (engine: PhysicsOptions['engine'] = planck()) => [
  physics({ engine }),
  actions(Push),
  rules,
];

export const createGame = (engine?: PhysicsOptions['engine']) =>
  createRuntime({ name: 'pucks', plugins: plugins(engine) });

/** The game on an engine that `rollback` takes, and each controller that plays it online. */
export const createExactGame = () => createGame(box2d());
export const controllers = {
  remote: (transport: Transport) => remote({ protocol, transport }),
  rollback: (transport: Transport, options = {}) =>
    rollback({ protocol, transport, plugins: plugins(box2d()), ...options }),
};

export const house = {
  protocol,
  onJoin: (seat) => seat.send(Enter()),
  onLeave: (seat) => seat.send(Exit()),
} satisfies Partial<HostOptions>;

export const pucksOf = ({ world }: HostOptions['game']) =>
  [...world.query(Puck)].map((puck) => ({ ...world.get(puck, Puck), ...world.get(puck, Position) }));

/** A client with no game, which says whatever a test wants. */
export async function bareClient(
  transport: Transport,
  { ticket = undefined as string | undefined, hello = {} as object | null } = {},
) {
  const codec = binaryCodec();
  const heard = { messages: [] as HostMessage[], reason: undefined as NetError | undefined };
  const connection = await transport.connect(
    {
      onMessage: (bytes) => heard.messages.push(codec.decode(bytes) as HostMessage),
      onClose: (reason) => Object.assign(heard, { reason }),
    },
    ticket,
  );
  if (hello) connection.send(codec.encode({ type: 'hello', ...greetingOf(protocol), ...hello }));
  const say = (...commands: { name: string; values: object }[]) =>
    connection.send(codec.encode({ type: 'input', step: 0, commands }));
  return Object.assign(heard, { connection, say });
}
