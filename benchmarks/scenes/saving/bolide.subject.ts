import { roundTrip } from './round-trip.ts';

export default roundTrip(1);
