import { expose } from 'comlink';
import { JobService } from '../../worker/scheduling/jobService';
import { measurements } from './measurements';

expose(new JobService({ lesson: measurements }));
