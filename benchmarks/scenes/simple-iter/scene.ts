import { caseScene } from '../../ecs/cases/scene.ts';

export default caseScene('simpleIter', 1000, 'entities of each of four kinds, whose components swap values');
