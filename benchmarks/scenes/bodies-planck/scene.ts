import { bodiesOn } from '../../bodies/scene.ts';

export default bodiesOn('Planck');
