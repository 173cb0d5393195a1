import { quarry } from './bolide-quarry.ts';

export default quarry(false);
