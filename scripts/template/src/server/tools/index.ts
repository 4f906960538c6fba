// Every tool that this file exports is served.

export { findPlace } from './find-place.js';
export { getForecast } from './get-forecast.js';
