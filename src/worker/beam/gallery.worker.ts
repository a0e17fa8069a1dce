import { expose } from 'comlink';
import { GalleryService } from './galleryService';

expose(new GalleryService());
