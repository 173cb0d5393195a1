import { caseScene } from '../../ecs/cases/scene.ts';

export default caseScene('packed5', 1000, 'entities of five components, each changed by its own loop');
