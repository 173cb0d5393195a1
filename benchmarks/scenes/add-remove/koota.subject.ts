import { koota } from '../../ecs/cases/koota.ts';

export default koota('addRemove');
