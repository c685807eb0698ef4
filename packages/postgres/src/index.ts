export { namedBuild } from './choose-build';
export { startCluster, type Cluster, type ClusterOptions } from './cluster';
export { connect, withClient, withDatabase, withLogin } from './connection';
export { lockFolder } from './folder-lock';
export { StartupError } from './startup-error';
export { clearDisposables, embeddedDatabase, externalDatabase, type Database } from './supervised';
