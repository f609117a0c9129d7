// Convolution
export { conv } from './ops/compute/conv';
