export { areaSchema } from './area-schema';
export { placedScene } from './placed-scene';
export { printPage } from './print-page';
