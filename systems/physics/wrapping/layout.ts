import { shortWay } from '../../wrap/index.ts';
import { ENDLESS_LAPS } from './endless.ts';
import type { Link } from './links.ts';
import { isDynamic, isSameLap, type Lap, type Member } from './member.ts';

/** Members whose laps are fixed relative to each other. */
type Cluster = Place[];

interface Place {
  readonly member: Member;
  cluster: Cluster;
  lapX: number;
  lapY: number;
}

const crossesEdge = ({ lapX, lapY }: Link): boolean => lapX !== 0 || lapY !== 0;

function shift(cluster: Cluster, lapX: number, lapY: number): void {
  for (const place of cluster) {
    place.lapX += lapX;
    place.lapY += lapY;
  }
}

/** Joins two clusters so that the link holds. Within one cluster it is too late for that. */
function join(a: Place, b: Place, lapX: number, lapY: number): void {
  if (a.cluster === b.cluster) return;
  const [kept, moved, sign] =
    a.cluster.length < b.cluster.length ? [b.cluster, a.cluster, -1] : [a.cluster, b.cluster, 1];
  shift(moved, sign * (a.lapX + lapX - b.lapX), sign * (a.lapY + lapY - b.lapY));
  for (const place of moved) {
    place.cluster = kept;
    kept.push(place);
  }
}

/** The member that stays inside the area: one that is not dynamic, or else always the same one. */
const anchorOf = (cluster: Cluster): Place =>
  cluster.reduce((best, place) => {
    const order = Number(isDynamic(place.member)) - Number(isDynamic(best.member));
    return (order || place.member.handle - best.member.handle) < 0 ? place : best;
  });

/**
 * Chooses the laps in which each member is to have a copy, its first copy first, so that the engine sees every link.
 * Dynamic bodies that may touch are laid side by side, and so meet as they would anywhere else. A body that is not
 * dynamic gets a ghost wherever it is needed. Only a cluster that goes right round the world needs dynamic ghosts.
 */
export function layOut(
  members: readonly Member[],
  joints: readonly Link[],
  links: readonly Link[],
): Map<Member, Lap[]> {
  const places = new Map<Member, Place>();
  for (const member of members) {
    const place: Place = { member, cluster: [], lapX: 0, lapY: 0 };
    place.cluster.push(place);
    places.set(member, place);
  }
  const placeOf = (member: Member): Place => places.get(member) as Place;
  const pushes = links.filter(({ a, b }) => isDynamic(a) && isDynamic(b));
  // A ring is cut at the link that comes last: where there is most room, or else always at the edge.
  pushes.sort((p, q) => p.gap - q.gap || Number(crossesEdge(p)) - Number(crossesEdge(q)));
  for (const { a, b, lapX, lapY } of [...joints, ...pushes]) {
    join(placeOf(a), placeOf(b), lapX, lapY);
  }
  for (const cluster of new Set(Array.from(places.values(), (place) => place.cluster))) {
    const { lapX, lapY } = anchorOf(cluster);
    shift(cluster, -lapX, -lapY);
  }

  const laps = new Map<Member, Lap[]>();
  for (const { member, lapX, lapY } of places.values()) laps.set(member, [{ lapX, lapY }]);
  const lapsOf = (member: Member): Lap[] => laps.get(member) as Lap[];
  const invite = (link: Link, guest: Member, hostLap: Lap): void => {
    const sign = guest === link.b ? 1 : -1;
    const lap = { lapX: hostLap.lapX + sign * link.lapX, lapY: hostLap.lapY + sign * link.lapY };
    if (guest.build.endlessAxis) {
      const along = guest.build.endlessAxis === 'x' ? 'lapX' : 'lapY';
      lap[along] -= shortWay(lap[along] - placeOf(guest)[along], ENDLESS_LAPS);
    }
    if (!lapsOf(guest).some((other) => isSameLap(other, lap))) lapsOf(guest).push(lap);
  };

  // A ghost has no joints, so a jointed body had better be the host.
  const jointed = new Set(joints.flatMap(({ a, b }) => [a, b]));
  for (const link of pushes) {
    const { a, b } = link;
    const isBGuest = jointed.has(a) === jointed.has(b) ? (link.lapX || link.lapY) > 0 : jointed.has(a);
    invite(link, isBGuest ? b : a, placeOf(isBGuest ? a : b));
  }
  for (const link of links) {
    const { a, b } = link;
    if (isDynamic(a) && isDynamic(b)) continue;
    const [host, guest] = isDynamic(b) ? [b, a] : [a, b];
    for (const lap of isDynamic(host) ? lapsOf(host) : [placeOf(host)]) invite(link, guest, lap);
  }
  return laps;
}
