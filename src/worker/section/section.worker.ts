import { expose } from 'comlink';
import { SectionService } from './sectionService';

expose(new SectionService());
