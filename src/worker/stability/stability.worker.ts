import { expose } from 'comlink';
import { JobService } from '../scheduling/jobService';
import { bucklingJob, vibrationJob } from './modeJobs';
import { pathJob } from './pathJob';
import { signatureJob } from './signatureJob';

expose(new JobService({ signature: signatureJob, buckling: bucklingJob, vibration: vibrationJob, path: pathJob }));
