import { excaliburActors } from '../../drifting/excalibur.ts';
import { look } from './scene.ts';

export default excaliburActors(look);
