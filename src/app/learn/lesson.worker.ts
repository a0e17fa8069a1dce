import { expose } from 'comlink';
import { JobService } from '../../worker/jobService';
import { measurements } from './measurements';

expose(new JobService({ lesson: measurements }));
