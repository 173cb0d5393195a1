import { testStore } from '../../tests/saves/store-contract.ts';
import { memoryStore } from './index.ts';

testStore(memoryStore);
