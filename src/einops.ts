// Types of the main entry that results mention, so that declarations can name them from here
export type { Ar } from './core/ar';
