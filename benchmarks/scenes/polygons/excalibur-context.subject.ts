import { excaliburContext } from '../../drifting/excalibur.ts';
import { look } from './scene.ts';

export default excaliburContext(look);
