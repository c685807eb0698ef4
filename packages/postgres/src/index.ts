export { namedBuild } from './choose-build';
export { runningClusterUrl, startCluster, type Cluster, type ClusterOptions } from './cluster';
export { connect, withClient } from './connect/connect';
export { ClientPool } from './connect/pool';
export { embeddedAddresses } from './connect/settings';
export { ConnectionSettingError, withDatabase, withLogin } from './connect/url';
export { isLocked, lockFolder } from './folder-lock';
export { StartupError } from './startup-error';
export { clearDisposables, embeddedDatabase, externalDatabase, type Database } from './supervised';
