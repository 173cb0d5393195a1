import { bolideColumns } from '../../ecs/cases/bolide-columns.ts';

export default bolideColumns('entityCycle');
