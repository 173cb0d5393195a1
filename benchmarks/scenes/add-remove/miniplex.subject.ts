import { miniplex } from '../../ecs/cases/miniplex.ts';

export default miniplex('addRemove');
