import { expose } from 'comlink';
import { JobService } from '../scheduling/jobService';
import { curveJob } from './yieldCurves';
import { interactionJob } from './yieldInteraction';
import { pushoverJob } from './yieldPushover';

expose(new JobService({ curve: curveJob, interaction: interactionJob, pushover: pushoverJob }));
