// Generates the `vendor/` folders of the physics adapters from the installed packages.
import { packageBox2D } from './engines/package-box2d.ts';
import { packagePlanck } from './engines/package-planck.ts';

await packageBox2D();
packagePlanck();
