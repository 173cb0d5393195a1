import { caseScene } from '../../ecs/cases/scene.ts';

export default caseScene('entityCycle', 1000, 'entities spawned and despawned');
