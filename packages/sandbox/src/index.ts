export { OWN_SCHEMA } from './built-from';
export { DEFAULT_LIMITS, type Limits } from './limits';
export { SandboxUnavailable } from './sandbox-unavailable';
export { Sandboxes, type Sandbox } from './sandboxes';
