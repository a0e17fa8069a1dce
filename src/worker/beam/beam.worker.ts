import { expose } from 'comlink';
import { BeamService } from './beamService';

expose(new BeamService());
