import { bodiesOn } from '../../bodies/scene.ts';

export default bodiesOn('Box2D');
