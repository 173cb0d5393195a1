import { caseScene } from '../../ecs/cases/scene.ts';

export default caseScene('fragIter', 100, 'entities of each of 26 kinds, whose shared component is changed');
