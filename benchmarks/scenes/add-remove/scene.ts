import { caseScene } from '../../ecs/cases/scene.ts';

export default caseScene('addRemove', 1000, 'entities that gain a component and lose it');
