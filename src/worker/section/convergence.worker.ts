import { expose } from 'comlink';
import { ConvergenceService } from './convergenceService';

expose(new ConvergenceService());
