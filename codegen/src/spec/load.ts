export { loadModel } from '../model/load.js';
