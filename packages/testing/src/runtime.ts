// Which runtime a behaviour test is running on.

declare const __RUNTIME__: 'react' | 'ramie';

export const isRamie = __RUNTIME__ === 'ramie';
export const isDevelopment = __DEV__;
