export { PLAIN_LOOK, LIGHT, type Look } from './look';
export { pictureOf, type Picture } from './picture';
