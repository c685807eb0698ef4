import './areas.css';

// One piece of code, which only a diagram that has areas loads.
export { AreaTabs } from './area-tabs';
export { Overview } from './overview';
export { StubLayer } from './stub-layer';
