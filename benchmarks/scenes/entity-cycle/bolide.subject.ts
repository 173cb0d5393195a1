import { bolideRows } from '../../ecs/cases/bolide-rows.ts';

export default bolideRows('entityCycle');
