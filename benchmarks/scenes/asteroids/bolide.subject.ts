import { match } from './bolide-match.ts';

export default match();
