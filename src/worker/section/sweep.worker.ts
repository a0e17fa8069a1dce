import { expose } from 'comlink';
import { sweepService } from './sweepService';

expose(sweepService);
