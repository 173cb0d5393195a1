import { bitecs } from '../../ecs/cases/bitecs.ts';

export default bitecs('fragIter');
