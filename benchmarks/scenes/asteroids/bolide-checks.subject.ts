import { checks } from 'bolide/checks';
import { match } from './bolide-match.ts';

export default match(checks());
